import { z } from "zod";
import { actorDocument } from "../../activitypub/engine/actors.js";
import { withContext } from "../../activitypub/engine/context.js";
import type { Document } from "../../activitypub/engine/store.js";
import { getOne } from "../../activitypub/engine/store.js";
import type { KeyPair } from "../../activitypub/signatures/keys.js";
import { publicKeysOf, signingKeyOf } from "../../activitypub/signatures/keys.js";
import type { Network } from "../../activitypub/transport/network.js";
import { createSigner } from "../../activitypub/transport/signer.js";
import { hasType, idOf, ownersOf } from "../../activitypub/vocabulary/values.js";
import {
  ACTIVITY_JSON,
  ACTIVITY_STREAMS,
  PUBLIC,
} from "../../activitypub/vocabulary/vocabulary.js";
import { isoTime } from "../../base/clock.js";
import type { ErrorStatus } from "../../base/errors.js";
import { invalid, KithError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { Links } from "../../base/text/compose.js";
import { findHashtags, findMentions, textToHtml } from "../../base/text/compose.js";
import { parseHandle } from "../../base/text/handle.js";
import { VISIBILITIES } from "../../features/accounts/index.js";
import type { Features } from "../../features/features.js";
import { addressing } from "../../features/posts/index.js";
import { isOwnDomain } from "../../platform/settings/own-domain.js";
import { pageUrl } from "../addresses.js";
import { check, reference } from "../arguments.js";
import type { AccountRef } from "../types/accounts.js";
import type { Kith } from "../types/kith.js";
import type { PostRef } from "../types/posts.js";
import type { Fediverse } from "./fediverse.js";
import type { RemoteActor, RemotePost, TestKith } from "./types.js";

const POST = z.strictObject({
  text: z.string(),
  visibility: z.enum(VISIBILITIES).optional(),
  inReplyTo: reference.optional(),
  to: z.union([reference, z.array(reference)]).optional(),
});

export interface Stage {
  kith: Kith;
  features: Pick<Features, "clock" | "config" | "federation">;
  fediverse: Fediverse;
  keys: KeyPair;
  /** For an answer, which must not be given inside the request that it answers. */
  later(act: () => Promise<unknown>): void;
}

export function createRemoteActor(
  stage: Stage,
  ...[address, { locked = false, type = "Person" } = {}]: Parameters<TestKith["remote"]>
): Omit<RemoteActor, "id"> {
  const { kith, fediverse, keys } = stage;
  const { username, domain } = parseHandle(address);
  if (!domain || isOwnDomain(stage.features.config, domain))
    throw invalid("A remote actor's handle needs another domain, like ann@remote.test");
  const [handle, uri] = [`${username}@${domain}`, `https://${domain}/users/${username}`];
  const server = fediverse.serverAt(domain);
  if (server.documents.has(uri)) throw invalid(`${handle} exists already`);
  const profile = { type, preferredUsername: username, manuallyApprovesFollowers: locked };
  server.documents.set(
    uri,
    withContext(actorDocument(uri, { ...profile, ...publicKeysOf(uri, keys) }), true),
  );
  server.documents.set(
    `https://${domain}/.well-known/webfinger?resource=acct:${handle}`.toLowerCase(),
    {
      subject: `acct:${handle}`,
      links: [{ rel: "self", type: ACTIVITY_JSON, href: uri }],
    },
  );
  const follows = new Map<string, Document>();
  const sign = createSigner(towards(kith), stage.features.clock);

  function keep(kind: string, properties: JsonObject): Document {
    const document = {
      "@context": ACTIVITY_STREAMS,
      id: `${uri}/${kind}/${server.documents.size}`,
      ...properties,
    } as Document;
    server.documents.set(document.id, document);
    return document;
  }

  async function send(activity: JsonObject): Promise<Document> {
    const document = keep("activities", { actor: uri, ...activity });
    const headers = { "content-type": ACTIVITY_JSON };
    const request = {
      url: `${kith.origin}/inbox`,
      method: "POST",
      headers,
      body: JSON.stringify(document),
    } as const;
    const { status, body } = await sign(request, signingKeyOf(uri, keys, "rsa"));
    if (status < 300) return document;
    const { error, code } = JSON.parse(Buffer.from(body).toString());
    throw new KithError(status as ErrorStatus, code, error);
  }

  const uriOf = async (account: AccountRef): Promise<string> =>
    (await kith.accounts.resolve(account)).uri;
  const urlOf = (post: PostRef): string =>
    typeof post === "object" && "uri" in post
      ? String(post.uri)
      : pageUrl(kith.origin, typeof post === "string" ? post : post.id, "post");

  async function publish({
    text,
    visibility = "public",
    inReplyTo,
    to = [],
  }: RemotePost): Promise<string> {
    const parent = inReplyTo === undefined ? undefined : urlOf(inReplyTo);
    const typed = findMentions(text).flatMap(({ username, domain }) =>
      domain ? `${username}@${domain}` : [],
    );
    const named = await Promise.all(
      [...typed, ...[to].flat()].map((each) => kith.accounts.resolve(each)),
    );
    const answered = ownersOf(await getOne(stage.features.federation.store, parent));
    const mentioned = [...new Set([...named.map((each) => each.uri), ...answered])].filter(
      (each) => each !== uri,
    );
    const mention: Links["mention"] = (handle) =>
      named.find(({ username }) => username === handle.username);
    const audience = addressing({ uri }, visibility, mentioned);
    const note = keep("notes", {
      type: "Note",
      attributedTo: uri,
      published: isoTime(stage.features.clock.now()),
      content: textToHtml(text, { mention }),
      inReplyTo: parent,
      tag: [
        ...mentioned.map((href) => ({ type: "Mention", href })),
        ...findHashtags(text).map((name) => ({ type: "Hashtag", name: `#${name}` })),
      ],
      ...audience,
    });
    await send({ type: "Create", object: note, ...audience });
    return note.id;
  }

  server.listeners.push((activity) => {
    if (!locked && hasType(activity, "Follow") && idOf(activity.object) === uri)
      stage.later(() => send({ type: "Accept", object: activity }));
  });

  return {
    uri,
    handle,
    received: server.received,
    get down() {
      return server.down;
    },
    set down(down) {
      server.down = down;
    },
    send,
    async follow(account) {
      const object = await uriOf(account);
      follows.set(object, await send({ type: "Follow", object }));
    },
    async unfollow(account) {
      const object = follows.get(await uriOf(account));
      if (!object) throw invalid(`${handle} has not followed that account`);
      await send({ type: "Undo", object });
    },
    async publish(given) {
      const post = typeof given === "string" ? { text: given } : given;
      check("post", POST, post);
      return publish(post);
    },
    async delete(id) {
      await send({ type: "Delete", object: id, to: PUBLIC });
      server.documents.set(id, { id, type: "Tombstone" });
    },
    like: async (post) => void (await send({ type: "Like", object: urlOf(post) })),
    boost: async (post) =>
      void (await send({
        type: "Announce",
        object: urlOf(post),
        ...addressing({ uri }, "public", []),
      })),
  };
}

function towards(kith: Kith): Network {
  return {
    async request({ url, ...init }) {
      const response = await kith.fetch(new Request(url, init));
      return {
        status: response.status,
        headers: response.headers,
        body: new Uint8Array(await response.arrayBuffer()),
      };
    },
    async close() {},
  };
}
