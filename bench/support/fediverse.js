import { once } from "node:events";
import { createServer } from "node:http";
import { signCavage } from "../../dist/activitypub/signatures/cavage.js";
import { digestOf } from "../../dist/activitypub/signatures/digest.js";
import {
  generateKeyPair,
  publicKeysOf,
  signingKeyOf,
} from "../../dist/activitypub/signatures/keys.js";
import { encode } from "./load.js";
import { afterwards } from "./processes.js";

const CONTEXT = ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1"];
export const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";
export const TEXT =
  "The rye came out well today, dense and a little sour, with a crust that sang as it cooled. Next time, more caraway.";

/** The other servers: any `/users/NAME` is an actor, and every inbox counts what it gets. */
export async function startFediverse() {
  const keys = await generateKeyPair();
  const { publicKeyPem } = publicKeysOf("", keys).publicKey;
  let [received, serial] = [0, 0];
  let awaited;
  const documents = new Map();

  function documentAt({ pathname, searchParams }) {
    const resource = searchParams.get("resource");
    if (resource) {
      const href = actor(resource.slice("acct:".length, resource.indexOf("@")));
      return {
        subject: resource,
        links: [{ rel: "self", type: "application/activity+json", href }],
      };
    }
    const id = origin + pathname;
    const links = { inbox: `${id}/inbox`, followers: `${id}/followers` };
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
      response.setHeader("content-type", "application/activity+json");
      return response.end(
        JSON.stringify(
          documents.get(origin + request.url) ?? documentAt(new URL(request.url, origin)),
        ),
      );
    }
    request.resume().on("end", () => {
      response.writeHead(request.headers.signature ? 202 : 401).end();
      if (request.headers.signature && ++received === awaited?.count) awaited.resolve();
    });
  });
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
  afterwards(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const actor = (name) => `${origin}/users/${name}`;

  /** A signed POST, as `fetch` takes it. */
  async function signedPost(inbox, from, activity) {
    const id = `${origin}/activities/${++serial}`;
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
    /** What to serve at a URL, in place of the usual actor. */
    documents,
    actorDocument: (name) => documentAt(new URL(actor(name))),
    /** Signed Creates of distinct public posts, from `senders` in turn. */
    creates(inbox, senders, count) {
      const create = (_, n) => {
        const from = senders[n % senders.length];
        const common = {
          to: [PUBLIC],
          cc: [`${from}/followers`],
          published: new Date().toISOString(),
        };
        const content = `<p>${TEXT} <a href="https://example.org/rye">example.org/rye</a></p>`;
        const object = {
          id: `${origin}/notes/${++serial}`,
          type: "Note",
          attributedTo: from,
          content,
          ...common,
        };
        return signed(inbox, from, { type: "Create", object, ...common });
      };
      return Promise.all(Array.from({ length: count }, create));
    },
    /** Deliveries per second, from the start of `send` until `count` more have been received. */
    async rateOf(count, send) {
      const arrived = new Promise((resolve) => {
        awaited = { count: received + count, resolve };
      });
      const started = performance.now();
      await Promise.all([send(), arrived]);
      return (count * 1000) / (performance.now() - started);
    },
  };
}
