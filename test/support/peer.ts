import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { type KeyPair, publicKeysOf } from "../../src/activitypub/signatures/keys.js";
import { createHttpTransport } from "../../src/activitypub/transport/http-transport.js";
import { createNetwork, type NetworkResponse } from "../../src/activitypub/transport/network.js";
import { type Clock, systemClock } from "../../src/base/clock.js";
import type { JsonObject } from "../../src/base/json.js";
import { testKeys } from "./keys.js";

export const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";
const CONTEXT = "https://www.w3.org/ns/activitystreams";

export interface Seen {
  method: string;
  /** With its query. */
  path: string;
  headers: Headers;
  text: string;
}

/** A document, a bare status, or a whole response. */
type Answer = JsonObject | number | Response;
type Route = Answer | ((seen: Seen) => Answer | Promise<Answer>);

interface PeerOptions {
  clock?: Clock;
  /** Sees each request first, and returns true if it has taken it over. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean;
}

/** Another server, which does only what the test tells it to. */
export async function startPeer({ clock = systemClock, intercept }: PeerOptions = {}) {
  /** By path, with or without the query. An inbox that has no route answers 202. */
  const routes: Record<string, Route> = {};
  const requests: Seen[] = [];
  /** The activities that its inboxes have taken, in order. */
  // biome-ignore lint/suspicious/noExplicitAny: tests reach into these freely
  const received: any[] = [];
  const server = createServer(async (request, response) => {
    if (intercept?.(request, response)) return;
    // The sender may be killed before it has finished.
    const chunks = await request.toArray().catch(() => undefined);
    if (!chunks) return;
    const { method = "", url: path = "" } = request;
    const headers = new Headers(request.headers as Record<string, string>);
    const seen = { method, path, headers, text: Buffer.concat(chunks).toString() };
    requests.push(seen);
    const posted = method === "POST" && path.endsWith("/inbox");
    const route =
      routes[decodeURIComponent(path)] ?? routes[path.split("?")[0]] ?? (posted ? 202 : 404);
    const answer = responseOf(typeof route === "function" ? await route(seen) : route);
    if (posted && answer.ok) received.push(JSON.parse(seen.text));
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    response.end(Buffer.from(await answer.arrayBuffer()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;

  const keys = new Map<string, KeyPair>();
  const network = createNetwork({ allowPrivateNetwork: true });
  onTestFinished(async () => {
    server.closeAllConnections();
    server.close();
    await network.close();
  });

  /** Makes one signed request with the real transport, and gives its answer whatever the status. */
  async function signed(
    as: string,
    run: (transport: ReturnType<typeof createHttpTransport>) => Promise<unknown>,
  ) {
    let first: NetworkResponse | undefined;
    const transport = createHttpTransport({
      keys: async (id) => keys.get(id),
      defaultActor: as,
      allowPrivateNetwork: true,
      clock,
      network: {
        close: async () => {},
        request: async (sent) => (first ??= await network.request(sent)),
      },
    });
    await run(transport).catch((error) => {
      if (!first) throw error;
    });
    const text = Buffer.from(first?.body ?? []).toString();
    return {
      status: first?.status,
      headers: first?.headers,
      text,
      body: text.startsWith("{") ? JSON.parse(text) : undefined,
    };
  }

  let serial = 0;
  const newId = (kind = "activities") => `${origin}/${kind}/${++serial}`;

  /** Serves an actor and its WebFinger. Change `document` to change what is served. */
  async function actor(name: string, properties: JsonObject = {}) {
    const uri = `${origin}/users/${name}`;
    const pair = await testKeys();
    keys.set(uri, pair);
    const document: JsonObject = {
      "@context": CONTEXT,
      id: uri,
      type: "Person",
      preferredUsername: name,
      inbox: `${uri}/inbox`,
      followers: `${uri}/followers`,
      featured: `${uri}/featured`,
      endpoints: { sharedInbox: `${origin}/inbox` },
      ...publicKeysOf(uri, pair),
      ...properties,
    };
    const handle = `${name}@${host}`;
    routes[`/users/${name}`] = document;
    routes[`/.well-known/webfinger?resource=acct:${handle}`] = () =>
      Response.json({
        subject: `acct:${handle}`,
        links: [{ rel: "self", type: "application/activity+json", href: uri }],
      });

    return {
      uri,
      handle,
      document,
      /** Posts to a server's shared inbox, or to a user's own. It fills in `id` and `actor`. */
      async send(
        to: { url: string; inbox?: string | null },
        activity: JsonObject,
        headers?: Record<string, string>,
      ) {
        const sent = { "@context": CONTEXT, id: newId(), actor: uri, ...activity };
        const inbox = to.inbox ?? `${to.url}/inbox`;
        const answer = await signed(uri, (transport) =>
          transport.send(inbox, JSON.stringify(sent), uri, headers),
        );
        return { ...answer, activity: sent as JsonObject & { id: string } };
      },
      get: (url: string) => signed(uri, (transport) => transport.fetch(url, uri)),
      /** A public Note of its own, served at its id. */
      note(note: JsonObject = {}) {
        const id = newId("notes");
        const served = {
          "@context": CONTEXT,
          id,
          type: "Note",
          attributedTo: uri,
          content: "<p>Hello</p>",
          to: [PUBLIC],
          ...note,
        };
        routes[new URL(id).pathname] = served;
        return served;
      },
    };
  }

  return { origin, host, routes, requests, received, actor, newId };
}

function responseOf(answer: Answer): Response {
  if (answer instanceof Response) return answer.clone();
  if (typeof answer === "number") return new Response(null, { status: answer });
  return new Response(JSON.stringify(answer), {
    headers: { "content-type": "application/activity+json" },
  });
}

export type Peer = Awaited<ReturnType<typeof startPeer>>;
export type PeerActor = Awaited<ReturnType<Peer["actor"]>>;
