import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { signCavage } from "../../../src/activitypub/signatures/cavage.js";
import { digestOf } from "../../../src/activitypub/signatures/digest.js";
import {
  type KeyPair,
  publicKeysOf,
  signingKeyOf,
} from "../../../src/activitypub/signatures/keys.js";
import {
  type ActorShelf,
  createHttpTransport,
  type HttpTransportOptions,
} from "../../../src/activitypub/transport/http-transport.js";
import type { JsonObject } from "../../../src/base/json.js";
import { noMetrics } from "../../../src/base/metrics.js";
import { createManualClock } from "../../support/clock.js";
import { testKeys } from "../../support/keys.js";

export const LOCAL_ACTOR = "https://local.test/actor";
export const [localKeys, remoteKeys, otherKeys] = await Promise.all([
  testKeys(),
  testKeys(),
  testKeys(),
]);

/** A server on loopback for the length of one test. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener);
  let connections = 0;
  server.on("connection", () => connections++);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  const stop = () => {
    server.closeAllConnections();
    return new Promise<void>((resolve) => server.close(() => resolve()));
  };
  onTestFinished(stop);
  return { port, origin: `http://127.0.0.1:${port}`, stop, connections: () => connections };
}

export interface Seen {
  method: string;
  url: string;
  headers: Headers;
  body: Buffer;
}

type Answer = Response | JsonObject | number;

/** A server that answers each path as `routes` says, and remembers what it was asked. */
export async function startPeer() {
  const routes: Record<string, Answer | ((seen: Seen) => Answer | Promise<Answer>)> = {};
  const requests: Seen[] = [];
  const server = await listen(async (request, response) => {
    const url = new URL(request.url ?? "", server.origin);
    const seen = {
      method: request.method ?? "",
      url: url.href,
      headers: new Headers(request.headers as Record<string, string>),
      body: Buffer.concat(await request.toArray()),
    };
    requests.push(seen);
    const route = routes[url.pathname] ?? 404;
    const answer = responseOf(typeof route === "function" ? await route(seen) : route);
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  });
  return { ...server, routes, requests };
}

function responseOf(answer: Answer) {
  if (answer instanceof Response) return answer.clone();
  if (typeof answer === "number") return new Response(null, { status: answer });
  return typed("application/activity+json", JSON.stringify(answer));
}

export function typed(type: string, text: string, headers = {}) {
  return new Response(text, { headers: { "content-type": type, ...headers } });
}

export function actorAt(id: string, keys: KeyPair = remoteKeys): JsonObject {
  return { id, type: "Person", inbox: `${id}/inbox`, ...publicKeysOf(id, keys) };
}

export function createShelf() {
  const saved = new Map<string, { document: JsonObject; fetchedAt: number; keyIds: string[] }>();
  const shelf: ActorShelf = {
    load: async (id) => saved.get(id),
    ownerOfKey: async (keyId) => [...saved].find(([, { keyIds }]) => keyIds.includes(keyId))?.[0],
    async save(document, keyIds, fetchedAt) {
      saved.set(String(document.id), { document, keyIds, fetchedAt });
    },
  };
  return { ...shelf, saved };
}

/** A transport, and a peer that serves the actor `bob`. */
export async function setUp(options: Partial<HttpTransportOptions> = {}) {
  const clock = createManualClock();
  const counted: string[] = [];
  const transport = createHttpTransport({
    keys: async (id) => (id.startsWith("https://local.test/") ? localKeys : undefined),
    defaultActor: LOCAL_ACTOR,
    allowPrivateNetwork: true,
    clock,
    metrics: { ...noMetrics, counter: () => (labels) => counted.push(labels?.result ?? "") },
    ...options,
  });
  onTestFinished(() => transport.close());
  const peer = await startPeer();
  const bob = `${peer.origin}/bob`;
  peer.routes["/bob"] = actorAt(bob);

  /** Has the transport verify a POST with this signature. */
  async function verify({ keyId = `${bob}#main-key`, keys = remoteKeys, activity = {} } = {}) {
    const url = new URL("https://local.test/inbox");
    const body = Buffer.from(JSON.stringify(activity));
    const key = { ...signingKeyOf(bob, keys, "rsa"), id: keyId };
    const outgoing = { method: "POST", url, headers: {}, digest: digestOf(body) };
    const headers = new Headers(await signCavage(outgoing, key, clock.now()));
    return transport.verify({ method: "POST", url: url.href, headers, body });
  }
  return { transport, clock, peer, bob, verify, counted };
}
