import type { PeerActor } from "../../support/peer.js";
import {
  follow,
  startServer,
  type TestServerOptions,
  type TestUser,
} from "../../support/server.js";

export const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);

/** Alice on one server, who follows Bob on another. */
export async function twoServers(options?: TestServerOptions) {
  const [a, b] = [await startServer(options), await startServer(options)];
  const [alice, bob] = [await a.user("alice"), await b.user("bob")];
  await follow(alice, bob);
  return { a, b, alice, bob };
}

export async function say(user: TestUser, status: string, more: object = {}) {
  const { body } = await user.request("POST", "/api/v1/statuses", { status, ...more });
  if (body.error) throw new Error(body.error);
  return body;
}

/** The user's server's copy of a post. It asks no other server. */
export async function copyOf(user: TestUser, post: { uri?: string; id?: unknown }) {
  const q = encodeURIComponent(post.uri ?? String(post.id));
  return (await user.request("GET", `/api/v2/search?q=${q}`)).body.statuses[0];
}

/** Delivers a new post of a peer's actor. */
export async function deliver(from: PeerActor, to: { url: string }, properties = {}) {
  const object = from.note(properties);
  await from.send(to, { type: "Create", object, to: object.to });
  return object;
}
