import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { createKith, type KithOptions, PUBLIC } from "../../src/library/index.js";
import { say } from "../features/posts/support.js";
import { enforceSchemas } from "../support/api/enforce.js";
import { createTestStorage } from "../support/database.js";
import { freePort } from "../support/postgres.js";
import { PATIENCE } from "../support/process.js";
import { startServer } from "../support/server.js";

async function embed(options: KithOptions = {}) {
  const { remove, ...storage } = await createTestStorage({ empty: true });
  onTestFinished(remove);
  const port = await freePort();
  const kith = await createKith({
    origin: `http://127.0.0.1:${port}`,
    allowPrivateNetwork: true,
    linkPreviews: false,
    ...storage,
    ...options,
  });
  const server = createServer(kith.middleware).listen(port, "127.0.0.1");
  await once(server, "listening");
  enforceSchemas(port);
  onTestFinished(async () => {
    server.closeAllConnections();
    server.close();
    await kith.close();
  });
  return { kith, me: await kith.accounts.create({ username: "me" }) };
}

test("what is not Kith's falls through unread, and the API and pages are off unless asked for", async () => {
  const { kith, me } = await embed();
  for (const path of [
    "/",
    "/@me",
    "/api/v1/instance",
    "/api/mine",
    "/oauth/token",
    "/users/nobody",
  ]) {
    const request = new Request(kith.origin + path, { method: "POST", body: "mine" });
    expect(await kith.handle(request), path).toBeUndefined();
    expect(await request.text()).toBe("mine");
  }
  expect((await kith.fetch(new Request(`${kith.origin}/mine`))).status).toBe(404);
  expect(await (await kith.fetch(new Request(me.uri))).json()).toMatchObject({
    preferredUsername: "me",
  });

  const full = (await embed({ api: true, pages: true })).kith;
  for (const path of ["/api/v1/instance", "/@me"])
    expect((await fetch(full.origin + path)).status).toBe(200);
});

test("an app follows, sends, hears, looks up, and uses what heals", async () => {
  const { kith, me } = await embed({
    context: (request) => ({ path: new URL(request.url).pathname }),
  });
  const other = await startServer({ workers: true });
  const bob = await other.user("bob", { locked: true });
  const [heard, events] = [[], []];
  kith.inbox.on("Create", ({ object, context }) => void heard.push([object.content, context]));
  kith.relationships.subscribe(({ type }) => events.push(type));
  await kith.start();

  expect(await kith.lookup(bob.handle)).toMatchObject({ id: bob.uri });
  expect(await kith.relationships.follow(me, bob.handle)).toMatchObject({ established: false });
  await vi.waitFor(
    async () =>
      expect((await kith.relationships.outgoingRequests(me)).items).toMatchObject([
        { state: "awaiting_approval" },
      ]),
    PATIENCE,
  );
  await kith.relationships.resend(me, bob.handle);
  await other.relationships.accept(bob.id, await bob.idOf(me));
  await say(bob, "Hello");
  await vi.waitFor(() => expect(heard).toEqual([["<p>Hello</p>", { path: "/inbox" }]]), PATIENCE);
  expect(events).toEqual(["relationship.follow_requested", "relationship.follow_accepted"]);

  const { object } = await kith.send(me, { type: "Note", content: "Hi", to: [PUBLIC, bob.uri] });
  await vi.waitFor(
    async () =>
      expect(await kith.deliveries.of(me, object.id)).toMatchObject([{ state: "delivered" }]),
    PATIENCE,
  );

  const file = Buffer.from(await kith.imports.export(me, "following"));
  const twin = await kith.accounts.create({ username: "twin" });
  const { id } = await kith.imports.start(twin, { type: "following", file });
  await vi.waitFor(
    async () => expect(await kith.imports.get(twin, id)).toMatchObject({ counts: { added: 1 } }),
    PATIENCE,
  );
  await kith.moves.addAlias(twin, me.handle);
  expect(await kith.moves.start(me, twin.handle)).toMatchObject({ movedTo: { id: twin.id } });
});

test("an app decides who may post, what is taken in and who may follow", async () => {
  const { kith, me } = await embed({
    authenticate: (request) => request.headers.get("x-user") ?? undefined,
    authorize: ({ type }) => type !== "Like",
    admit: ({ type }) => type !== "Create",
    followPolicy: () => "reject",
  });
  const heard = [];
  kith.inbox.on("Create", (received) => void heard.push(received));
  await kith.start();
  const post = (body: object, headers = { "x-user": "me" }) =>
    fetch(`${me.uri}/outbox`, { method: "POST", body: JSON.stringify(body), headers });
  const created = await post({ type: "Note", content: "Hi" });
  expect(created.status).toBe(201);
  expect((await post({ type: "Like", object: (await created.json()).object.id })).status).toBe(403);
  expect((await post({ type: "Note" }, {})).status).toBe(401);

  const other = await startServer({ workers: true });
  const bob = await other.user("bob");
  await say(bob, `@${me.handle} hello`);
  const meThere = await bob.idOf(me);
  await other.relationships.follow(bob.id, meThere);
  await vi.waitFor(
    async () =>
      expect(await other.relationships.get(bob.id, meThere)).toMatchObject({
        requested: false,
        following: false,
      }),
    PATIENCE,
  );
  expect(heard).toEqual([]);
});
