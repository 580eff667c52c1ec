import { type Clock, systemClock } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { Logger } from "../../base/log.js";
import { type Metrics, noMetrics } from "../../base/metrics.js";
import type { Transport } from "../engine/transport.js";
import { type KeyPair, type SigningKey, signingKeyOf } from "../signatures/keys.js";
import { addProof } from "../signatures/proofs.js";
import { MAX_DOCUMENT_BYTES } from "../vocabulary/parse.js";
import { idOf } from "../vocabulary/values.js";
import { LD_JSON } from "../vocabulary/vocabulary.js";
import { type ActorShelf, createActorCache } from "./actor-cache.js";
import { fetchDocument, type Get } from "./documents.js";
import { download } from "./download.js";
import { isSuccess, refusalOf } from "./errors.js";
import { parseHttpUrl } from "./guard.js";
import { createNetwork, type Network } from "./network.js";
import { createSigner } from "./signer.js";
import { createSingleFlight } from "./single-flight.js";
import { createVerifier } from "./verifier.js";
import { lookUpHandle, type WebFingerAnswer } from "./webfinger.js";

export type { ActorShelf };

export interface HttpTransportOptions {
  /** A local actor's keys. It is asked for every signature, so it should be quick. */
  keys(actorId: string): Promise<KeyPair | undefined>;
  /** The local actor who signs GETs that are on nobody's behalf. */
  defaultActor: string;
  /** Reach loopback and private addresses, and over plain http too. */
  allowPrivateNetwork?: boolean;
  userAgent?: string;
  /** A network that is passed in is its owner's to close. */
  network?: Network;
  clock?: Clock;
  log?: Logger;
  metrics?: Metrics;
  shelf?: ActorShelf;
  /** Whether this URL may be read. Keys at hand still verify, and `send` does not ask. */
  allows?(url: string): boolean | Promise<boolean>;
  /** Called for each request with a valid signature. */
  onVerified?(actorId: string): void;
}

export interface HttpTransport extends Required<Transport> {
  /** The extra headers are signed too. */
  send(
    inbox: string,
    body: string,
    as: string,
    extraHeaders?: Record<string, string>,
  ): Promise<void>;
  /** Fetches the actor now, and fails if that does. */
  refreshActor(id: string): Promise<JsonObject>;
  /** Drops the copy in memory, so that the next `actor` reads the shelf. */
  dropCached(id: string): void;
  /** `dropCached`, for every actor. */
  forgetAll(): void;
  /** Asks the domain of `name@domain` who that is. */
  webfinger(handle: string): Promise<WebFingerAnswer>;
  close(): Promise<void>;
}

const MAX_INBOX_ANSWER_BYTES = 64 * 1024;

export function createHttpTransport(options: HttpTransportOptions): HttpTransport {
  const { allowPrivateNetwork = false, clock = systemClock, metrics = noMetrics } = options;
  const { log, shelf } = options;
  const network =
    options.network ?? createNetwork({ allowPrivateNetwork, userAgent: options.userAgent });
  const signedRequest = createSigner(network, clock);
  const actors = createActorCache({ fetch, clock, metrics, log, shelf });
  const verifier = createVerifier({ actors, fetch, clock, shelf });
  const lookups = createSingleFlight<WebFingerAnswer>();

  async function checkAllowed(url: string): Promise<void> {
    const { host } = parseHttpUrl(url);
    if (options.allows && !(await options.allows(url))) {
      throw new KithError(403, "domain_blocked", `This server does not federate with ${host}`);
    }
  }

  async function rsaKeyOf(actorId: string): Promise<SigningKey> {
    const pair = await options.keys(actorId);
    if (!pair) throw new KithError(500, "no_signing_key", `${actorId} has no key to sign with`);
    return signingKeyOf(actorId, pair, "rsa");
  }

  /** Checks, and signs if there is a signer, each hop anew. */
  function getAs(signer?: string): Get {
    const request: Network["request"] = async ({ body: _, ...hop }) => {
      await checkAllowed(hop.url);
      return signer ? signedRequest(hop, await rsaKeyOf(signer)) : network.request(hop);
    };
    return (url, accept) =>
      download({ request }, url, { accept, maxBytes: MAX_DOCUMENT_BYTES, clock });
  }

  function fetch(url: string, as = options.defaultActor): Promise<JsonObject> {
    return fetchDocument(getAs(as), url);
  }

  return {
    fetch,
    async actor(id, as) {
      await checkAllowed(id);
      return (await actors.get(id, (url) => fetch(url, as))).document;
    },
    refreshActor: async (id) => (await actors.refresh(id)).document,
    forgetActor: actors.forget,
    dropCached: actors.drop,
    forgetAll: actors.dropAll,
    webfinger: (handle) =>
      lookups.run(handle, () => lookUpHandle(getAs(), handle, allowPrivateNetwork)),

    async send(url, body, as, extraHeaders = {}) {
      const headers: Record<string, string> = { "content-type": LD_JSON };
      for (const [name, value] of Object.entries(extraHeaders)) headers[name.toLowerCase()] = value;
      const response = await signedRequest(
        { url, method: "POST", headers, body, maxBytes: MAX_INBOX_ANSWER_BYTES },
        await rsaKeyOf(as),
      );
      if (!isSuccess(response.status)) throw refusalOf(new URL(url), response, clock.now());
    },
    async verify(request) {
      const signer = await verifier.signerOf(request);
      if (signer) options.onVerified?.(signer);
      return signer;
    },

    async prove(activity) {
      const actor = idOf(activity.actor);
      const pair = actor && (await options.keys(actor));
      if (!actor || !pair) return activity;
      return addProof(activity, signingKeyOf(actor, pair, "ed25519"), clock.now());
    },
    verifyProof: verifier.isProven,

    async close() {
      if (!options.network) await network.close();
    },
  };
}
