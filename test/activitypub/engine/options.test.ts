import { expect, onTestFinished, test } from "vitest";
import {
  createEngine,
  createHttpTransport,
  createMemoryStore,
  PUBLIC,
} from "../../../src/activitypub/index.js";
import { testKeys } from "../../support/keys.js";
import { startPeer } from "../../support/peer.js";

const origin = "https://app.test";
const actor = `${origin}/people/al`;

async function start(options = {}) {
  const [store, keys] = [createMemoryStore(), await testKeys()];
  const transport = createHttpTransport({
    keys: async () => keys,
    defaultActor: actor,
    allowPrivateNetwork: true,
    userAgent: "Mine/1",
  });
  onTestFinished(() => {
    store.close();
    return transport.close();
  });
  const engine = createEngine({ origin, store, transport, ...options });
  await store.transaction(actor, (writer) => writer.put(engine.actorDocument(actor)));
  engine.step("authenticateClient", () => actor);
  return { engine, store };
}

test("an app has its own paths for boxes, and its own pages at its ids", async () => {
  const paths = {
    actor: "/people/:name",
    inbox: "/in/:name.json",
    outbox: "/out/:name",
    sharedInbox: "/in",
  };
  const { engine } = await start({ paths });
  const ask = (path: string, init?: RequestInit) => engine.fetch(new Request(origin + path, init));
  expect(await (await ask("/people/al"))?.json()).toMatchObject({
    inbox: `${origin}/in/al.json`,
    outbox: `${origin}/out/al`,
    endpoints: { sharedInbox: `${origin}/in` },
  });
  const body = JSON.stringify({ type: "Note", id: `${origin}/taken`, to: PUBLIC });
  expect((await (await ask("/out/al", { method: "POST", body })).json()).object.id).toContain(
    "/people/al/objects/",
  );
  await engine.post(actor, { type: "Note", id: "/posts/a", to: PUBLIC });
  expect(await (await ask("/out/al"))?.json()).toMatchObject({
    id: `${origin}/out/al`,
    totalItems: 2,
  });
  for (const path of ["/in", "/in/al.json"])
    expect((await ask(path, { method: "POST", body }))?.status).toBe(401);
  for (const path of ["/inbox", "/people/al/inbox", "/in/bo.json"])
    expect(await ask(path, { method: "POST", body })).toBeUndefined();
  expect([
    (await ask("/posts/a"))?.status,
    await ask("/posts/a", { headers: { accept: "text/html" } }),
  ]).toEqual([200, undefined]);
  await expect(start({ paths: { inbox: "/in/:name" } })).rejects.toThrow("paths.actor");
});

test.each([
  [1, 0],
  [2, 1],
])(
  "with a collection depth of %i, a list in a list gets %i deliveries",
  async (collectionDepth, count) => {
    const [{ engine, store }, peer] = [await start({ collectionDepth }), await startPeer()];
    const list = async (item: string) =>
      (await engine.post(actor, { type: "Collection", items: [item] })).object.id;
    await engine.post(actor, {
      type: "Note",
      to: await list(await list((await peer.actor("bo")).uri)),
    });
    await store.idle();
    expect(peer.received).toHaveLength(count);
    expect(peer.requests.map(({ headers }) => headers.get("user-agent"))).toEqual(
      Array(2 * count).fill("Mine/1"),
    );
  },
);

test.each([
  [1, 0],
  [2, 1],
])(
  "with a forwarding depth of %i, a reply is forwarded %i times",
  async (forwardingDepth, count) => {
    const [{ engine, store }, peer] = [await start({ forwardingDepth }), await startPeer()];
    const [bo, cy] = [await peer.actor("bo"), await peer.actor("cy")];
    await store.transaction(actor, (writer) => writer.add(`${actor}/followers`, cy.uri));
    engine.step("authenticateClient", () => undefined);
    engine.step("authenticateServer", () => bo.uri);
    const { object } = await engine.post(actor, { type: "Note", to: PUBLIC });
    const create = {
      id: peer.newId(),
      type: "Create",
      actor: bo.uri,
      cc: `${actor}/followers`,
      object: bo.note({ inReplyTo: object.id }),
    };
    await engine.fetch(
      new Request(`${origin}/inbox`, { method: "POST", body: JSON.stringify(create) }),
    );
    await store.idle();
    expect(peer.received).toHaveLength(count);
  },
);
