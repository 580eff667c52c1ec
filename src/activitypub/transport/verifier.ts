import { LRUCache } from "lru-cache";
import { upTo } from "../../base/cache-size.js";
import { type Clock, MINUTE } from "../../base/clock.js";
import { isFinal, KithError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { IncomingRequest } from "../engine/transport.js";
import { badSignature, type Signature } from "../signatures/message.js";
import { readProofs } from "../signatures/proofs.js";
import { readSignature } from "../signatures/request.js";
import { httpIdOf } from "../vocabulary/fields.js";
import { normalize } from "../vocabulary/normalize.js";
import { parseDocument } from "../vocabulary/parse.js";
import { hasType, idOf, sameOrigin } from "../vocabulary/values.js";
import { type ActorCache, type ActorShelf, MAX_CACHED_ACTORS } from "./actor-cache.js";
import { isGone, RemoteError } from "./errors.js";
import { type Fetch, keyOf, type RemoteActor } from "./remote-actor.js";

export interface Verifier {
  signerOf(request: IncomingRequest): Promise<string | undefined>;
  isProven(activity: JsonObject): Promise<boolean>;
}

export interface VerifierDeps {
  actors: ActorCache;
  fetch: Fetch;
  clock: Clock;
  shelf?: ActorShelf;
}

/** However many signatures fail, an actor is refetched for them only this often. */
const RECHECK_INTERVAL = MINUTE;

export function createVerifier({ actors, fetch, clock, shelf }: VerifierDeps): Verifier {
  const owners = new LRUCache<string, string>(upTo(MAX_CACHED_ACTORS));
  const rechecks = new LRUCache<string, { until: number; done: Promise<string> }>(
    upTo(MAX_CACHED_ACTORS),
  );

  async function isBy(actor: RemoteActor, signature: Signature, via = fetch): Promise<boolean> {
    const key = await keyOf(via, actor, signature.keyId);
    return key !== undefined && signature.isBy(key);
  }

  /** The newest copy that may be had, in case a key has been replaced. */
  async function recheck(url: string, via: Fetch): Promise<RemoteActor | undefined> {
    let latest = rechecks.get(url);
    if (!latest || clock.now() >= latest.until) {
      // Only the id is kept, so that this holds no document that the cache has let go.
      const done = actors.refresh(url, via).then(({ id }) => id);
      latest = { until: clock.now() + RECHECK_INTERVAL, done };
      rechecks.set(url, latest);
      // A request that was over its own budget has asked nobody, and must not stand for the next.
      done.catch((error) => error?.code === "over_budget" && rechecks.delete(url));
    }
    return actors.held(await latest.done);
  }

  /** The actor at this URL, if it lists the key and the signature is by that key. */
  async function confirm(
    url: string,
    signature: Signature,
    via = fetch,
  ): Promise<string | undefined> {
    const before = await actors.held(url);
    const actor = await actors.get(url, via);
    if (await isBy(actor, signature, via)) return actor.id;
    const newer = actor === before ? await recheck(url, via) : undefined;
    return newer && newer !== actor && (await isBy(newer, signature, via)) ? newer.id : undefined;
  }

  async function locateOwner(keyId: string): Promise<string> {
    if (!httpIdOf(keyId)) throw badSignature("has a key id that is not an HTTP URL");
    const [url = keyId] = keyId.split("#", 1);
    if (await actors.held(url)) return url;
    return (await shelf?.ownerOfKey(keyId)) ?? url;
  }

  /** The last key of an actor that is gone is good for one thing: to say so. */
  async function isFarewell(id: string, signature: Signature, body?: Uint8Array): Promise<boolean> {
    const actor = await actors.held(id);
    if (!actor?.keys.get(signature.keyId)?.text || !body?.length) return false;
    if (!(await isBy(actor, signature))) return false;
    const activity = normalize(parseDocument(body));
    return (
      hasType(activity, "Delete") && idOf(activity.actor) === id && idOf(activity.object) === id
    );
  }

  return {
    async signerOf(request) {
      const signature = readSignature(request, clock.now());
      if (!signature) return undefined;
      const owner = owners.get(signature.keyId) ?? (await locateOwner(signature.keyId));
      let signer: string | undefined;
      try {
        const via: Fetch = (url) => request.fetchKey?.(url, () => fetch(url)) ?? fetch(url);
        signer = await confirm(owner, signature, via);
      } catch (error) {
        if (isGone(error) && (await isFarewell(owner, signature, request.body))) return owner;
        throw keyFailure(error);
      }
      if (!signer) throw badSignature("does not match a key that its signer lists");
      owners.set(signature.keyId, signer);
      return signer;
    },

    async isProven(activity) {
      const actor = httpIdOf(normalize(activity).actor);
      for (const proof of readProofs(activity, clock.now())) {
        if (!actor || !sameOrigin(proof.keyId, actor)) continue;
        try {
          if ((await confirm(actor, proof)) === actor) return true;
        } catch (error) {
          if (!isFinal(error)) throw error;
        }
      }
      return false;
    },
  };
}

function keyFailure(error: unknown): unknown {
  if (error instanceof RemoteError && error.retryable) {
    const message = `The signer's key cannot be had now: ${error.message}`;
    return new KithError(503, "key_unreachable", message, { cause: error });
  }
  if (!isFinal(error) || error.code === "domain_blocked") return error;
  return badSignature(`has a key that cannot be had: ${error.message}`, error);
}
