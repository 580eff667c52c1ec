import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { signCavage } from "../../dist/activitypub/signatures/cavage.js";
import { digestOf } from "../../dist/activitypub/signatures/digest.js";
import {
  generateKeyPair,
  publicKeysOf,
  signingKeyOf,
} from "../../dist/activitypub/signatures/keys.js";
import { ask, encode } from "./load.js";
import { afterwards } from "./processes.js";
import { inTime } from "./waiting.js";

const CONTEXT = ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1"];
export const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";
export const TEXT =
  "The rye came out well today, dense and a little sour, with a crust that sang as it cooled. Next time, more caraway.";
/** After this many milliseconds, no more activities are expected. */
const SILENCE = 10_000;
const LINK = ' <a href="https://example.org/rye">example.org/rye</a>';

/**
 * The other servers: any `/users/NAME` is an actor, and every inbox counts what it gets. It has
 * an `address` if others know it by the origin of a proxy.
 */
export async function startFediverse(address) {
  const keys = await generateKeyPair();
  const { publicKeyPem } = publicKeysOf("", keys).publicKey;
  let [received, serial] = [0, 0];
  let awaited, onActivity;
  const documents = new Map();

  function documentAt({ pathname, searchParams }) {
    const resource = searchParams.get("resource");
    if (resource) {
      // snac asks by an actor's URL.
      const name = resource.split("@")[0].split(/[:/]/).at(-1);
      const href = `${origin}/users/${name}`;
      return {
        subject: `acct:${name}@${new URL(origin).host}`,
        links: [{ rel: "self", type: "application/activity+json", href }],
      };
    }
    const id = origin + pathname;
    if (/\/(followers|following|outbox)$/.test(pathname))
      return {
        "@context": CONTEXT[0],
        id,
        type: "OrderedCollection",
        totalItems: 0,
        orderedItems: [],
      };
    const links = { inbox: `${id}/inbox`, outbox: `${id}/outbox`, followers: `${id}/followers` };
    const publicKey = { id: `${id}#main-key`, owner: id, publicKeyPem };
    return {
      "@context": CONTEXT,
      id,
      type: "Person",
      preferredUsername: id.split("/").at(-1),
      indexable: true,
      ...links,
      publicKey,
    };
  }

  const server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
    if (request.method === "GET") {
      const type = request.url.startsWith("/.well-known/webfinger") ? "jrd" : "activity";
      response.setHeader("content-type", `application/${type}+json`);
      return response.end(
        JSON.stringify(
          documents.get(origin + request.url) ?? documentAt(new URL(request.url, origin)),
        ),
      );
    }
    if (onActivity) json(request).then(onActivity, () => {});
    else request.resume();
    request.on("end", () => {
      response.writeHead(request.headers.signature ? 202 : 401).end();
      if (request.headers.signature && ++received === awaited?.count) awaited.resolve();
    });
  });
  const { host = "127.0.0.1", port = 0 } = address ?? {};
  await once(server.listen({ port, host, backlog: 4096 }), "listening");
  afterwards(() => server.close().closeAllConnections());
  const origin = address?.origin ?? `http://127.0.0.1:${server.address().port}`;
  // A fixed origin may be remembered from an earlier run, with other keys and ids.
  const run = address ? `_${Date.now().toString(36)}` : "";
  const actor = (name) => `${origin}/users/${name}${run}`;

  /** A signed POST, as `fetch` takes it. */
  async function signedPost(inbox, from, activity) {
    const id = `${origin}/activities/${++serial}${run}`;
    const body = JSON.stringify({ "@context": CONTEXT[0], id, actor: from, ...activity });
    const headers = { "content-type": "application/activity+json" };
    const request = {
      method: "POST",
      url: new URL(inbox),
      headers,
      digest: digestOf(Buffer.from(body)),
    };
    const all = await signCavage(request, signingKeyOf(from, keys, "rsa"), Date.now());
    return { method: "POST", headers: all, body };
  }
  /** The same, as bytes. */
  const signed = async (inbox, from, activity) =>
    encode(inbox, await signedPost(inbox, from, activity));

  return {
    origin,
    actor,
    signed,
    signedPost,
    /** Fetches an ActivityPub document, as some servers show none to a stranger. */
    async signedGet(url) {
      const request = { method: "GET", url: new URL(url), headers: {} };
      const headers = await signCavage(
        request,
        signingKeyOf(actor("reader"), keys, "rsa"),
        Date.now(),
      );
      return ask(url, { headers: { ...headers, accept: "application/activity+json" } });
    },
    /** What to serve at a URL, in place of the usual actor. */
    documents,
    actorDocument: (name) => documentAt(new URL(actor(name))),
    /** Signed Creates of distinct public posts, from `senders` in turn. */
    creates(inbox, senders, count, { link = true } = {}) {
      const create = (_, n) => {
        const from = senders[n % senders.length].uri;
        const common = {
          to: [PUBLIC],
          cc: [`${from}/followers`],
          published: new Date().toISOString(),
        };
        const content = `<p>${TEXT}${link ? LINK : ""}</p>`;
        const object = {
          id: `${origin}/notes/${++serial}${run}`,
          type: "Note",
          attributedTo: from,
          content,
          ...common,
        };
        return signed(inbox, from, { type: "Create", object, ...common });
      };
      return Promise.all(Array.from({ length: count }, create));
    },
    /** The next `count` activities of a type, which `send` causes, or fewer if they stop coming. */
    async collect(type, count, send) {
      const activities = [];
      let lastAt;
      onActivity = (activity) => {
        if (activity.type === type) activities.push(activity);
        lastAt = performance.now();
      };
      try {
        await send();
        lastAt = performance.now();
        while (activities.length < count && performance.now() - lastAt < SILENCE) await sleep(20);
      } finally {
        onActivity = undefined;
      }
      if (activities.length === 0) throw new Error(`no ${type} came`);
      return activities;
    },
    /** Deliveries per second, from the start of `send` until `count` more have been received. */
    async rateOf(count, send) {
      const arrived = new Promise((resolve) => {
        awaited = { count: received + count, resolve };
      });
      const late = () => `${awaited.count - received} of ${count} deliveries did not come`;
      const started = performance.now();
      await Promise.all([send(), inTime(arrived, count, late)]);
      return (count * 1000) / (performance.now() - started);
    },
  };
}
