import { expect, test } from "vitest";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { recordStatements, testOn } from "../../support/database.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { install } from "../../support/process.js";
import { settle, startServer } from "../../support/server.js";

const PATH = "/api/kith/v1/admin/relays";

async function scene(style: string, { accept = true, config = {} } = {}) {
  const server = await startServer({ config, clock: createManualClock() });
  const admin = await server.user("admin", { admin: true });
  const hub = await startPeer();
  const relay = await hub.actor("relay", { type: "Application", inbox: `${hub.origin}/inbox` });
  const url = style === "mastodon" ? `${hub.origin}/inbox` : relay.uri;
  const { body: added } = await admin.request("POST", PATH, { url });
  /** What the relay has been sent since it was last asked. */
  const sent = async () => {
    await settle(server);
    return hub.received.splice(0);
  };
  const [follow] = await sent();
  const instance = { url: server.url, inbox: `${server.url}/actor/inbox` };
  if (accept) await relay.send(instance, { type: "Accept", object: follow });
  const listed = async () => (await admin.request("GET", PATH)).body;
  const timeline = async () => {
    await settle(server);
    return (await admin.request("GET", "/api/v1/timelines/public")).body;
  };
  return { server, admin, hub, relay, url, added, follow, instance, sent, listed, timeline };
}

test("a relay in Mastodon's style is asked for the public, and only it can answer", async () => {
  const { server, admin, hub, relay, url, added, follow, sent, listed } = await scene("mastodon", {
    accept: false,
  });
  expect(follow).toMatchObject({ type: "Follow", actor: `${server.url}/actor`, object: PUBLIC });
  await (await (await startPeer()).actor("eve")).send(server, { type: "Accept", object: follow });
  await admin.request("POST", "/api/v1/statuses", { status: "Too early" });
  expect(await sent()).toEqual([]);
  expect(await listed()).toMatchObject([{ style: "mastodon", state: "pending", error: null }]);
  await relay.send(server, { type: "Reject", object: follow.id });
  expect(await listed()).toMatchObject([{ state: "rejected" }]);

  hub.routes["/inbox"] = 403;
  await admin.request("POST", PATH, { url });
  await settle(server);
  expect(await listed()).toMatchObject([
    { id: added.id, state: "pending", error: expect.stringContaining("403") },
  ]);
  const browser = createVisitor(server);
  await browser.adopt(admin);
  expect((await browser.get("/admin/relays")).text).toContain("Waiting for its answer");

  hub.routes["/inbox"] = 202;
  await browser.post(`/admin/relays/${added.id}/remove`);
  expect(await sent()).toMatchObject([
    { type: "Undo", object: { type: "Follow", object: PUBLIC } },
  ]);
  expect((await server.moderation.auditLog()).items.map(({ action }) => action)).toEqual([
    "relay.remove",
    "relay.add",
    "relay.add",
  ]);
  for (const bad of ["relay", `${server.url}/inbox`, `${hub.origin}/nobody`])
    expect((await admin.request("POST", PATH, { url: bad })).body.error).toMatch(/^url /);
});

test("a LitePub relay is followed, and may follow back as nobody else may", async () => {
  const { server, hub, relay, follow, instance, sent, listed } = await scene("litepub");
  expect(follow).toMatchObject({ object: relay.uri, to: [relay.uri] });
  expect(await listed()).toMatchObject([{ style: "litepub", state: "accepted" }]);
  const back = { type: "Follow", object: `${server.url}/actor` };
  const { activity } = await relay.send(instance, back);
  await (await hub.actor("neighbour")).send(instance, back);
  expect(await sent()).toMatchObject([
    { type: "Accept", object: { id: activity.id } },
    { type: "Reject" },
  ]);
});

test.each([
  ["mastodon", "Create"],
  ["litepub", "Announce"],
])(
  "a %s relay gets public posts, their edits and deletions, and nothing else",
  async (style, type) => {
    const { server, sent } = await scene(style);
    const alice = await server.user("alice");
    for (const visibility of ["public", "unlisted", "private", "direct"]) {
      const { body: post } = await alice.request("POST", "/api/v1/statuses", {
        status: "One",
        visibility,
      });
      const path = `/api/v1/statuses/${post.id}`;
      const all = await sent();
      for (const [method, step] of [
        ["POST", "/favourite"],
        ["POST", "/reblog"],
        ["PUT", "?status=Two"],
        ["DELETE", ""],
      ]) {
        await alice.request(method, path + step);
        all.push(...(await sent()));
      }
      const expected =
        visibility === "public" ? [...new Set([type, "Create"]), "Update", "Delete"] : [];
      expect(all.map((each) => [each.type, each.object.id ?? each.object])).toEqual(
        expected.map((each) => [each, post.uri]),
      );
    }
    await alice.request("POST", "/api/v1/statuses", { status: "Last" });
    await sent();
    await server.accounts.update(alice.id, { displayName: "Alice" });
    for (const { id } of [alice, await server.user("silent")]) await server.accounts.delete(id);
    expect(await sent()).toMatchObject([{ type: "Delete", object: alice.uri }]);
  },
);

test("relayed posts are their origin's word, are no boosts, and obey domain rules", async () => {
  const { server, admin, relay, timeline } = await scene("mastodon");
  const [origin, banned] = [await startPeer(), await startPeer()];
  const [bob, eve] = [await origin.actor("bob"), await banned.actor("eve")];
  await server.moderation.domains.create(null, banned.host, { action: "sever" });
  const forged = (note: object) => ({ ...note, content: "Forged" });
  const createOf = (object) => ({
    id: `${object.id}/activity`,
    type: "Create",
    actor: object.attributedTo,
    to: [PUBLIC],
    object,
  });

  const forwarded = createOf(bob.note({ content: "Forwarded" }));
  origin.routes[new URL(forwarded.id).pathname] = {
    "@context": forwarded.object["@context"],
    ...forwarded,
  };
  await relay.send(server, { ...forwarded, object: forged(forwarded.object) });
  await relay.send(server, createOf({ ...forged(forwarded.object), id: origin.newId("notes") }));
  for (const object of [
    forged(bob.note({ content: "Announced" })),
    createOf(bob.note({ content: "Wrapped" })),
    eve.note().id,
  ])
    await relay.send(server, { type: "Announce", to: [PUBLIC], object });
  expect((await relay.send(server, createOf(eve.note()))).status).toBe(202);

  const posts = await timeline();
  expect(posts.map(({ content, reblogs_count }) => `${content} ${reblogs_count}`).sort()).toEqual([
    "Announced 0",
    "Forwarded 0",
    "Wrapped 0",
  ]);
  expect(
    (await admin.request("GET", `/api/v1/accounts/${await admin.idOf(relay)}/statuses`)).body,
  ).toEqual([]);
  expect(banned.requests).toEqual([]);
});

test("a subscribed relay has a larger share, which costs an ordinary post nothing", async () => {
  const { server, relay, hub } = await scene("litepub", { config: { rateLimit: true } });
  const other = await hub.actor("other");
  const announce = (actor: string) =>
    server.federation.engine.steps.screen({
      box: "inbox",
      actor,
      activity: { type: "Announce", actor, object: hub.newId() },
      bytes: 60e6,
    });
  await announce(other.uri);
  await expect(announce(other.uri)).rejects.toThrow("100 MB a day");
  for (let count = 0; count < 10; count++) await announce(relay.uri);

  const bob = await (await startPeer()).actor("bob");
  const statements = await recordStatements(server.db, () =>
    bob.send(server, { type: "Create", to: [PUBLIC], object: bob.note() }),
  );
  expect(statements.some(({ sql }) => sql.includes('insert into "posts"'))).toBe(true);
  expect(statements.filter(({ sql }) => /relays|link|trends/.test(sql))).toEqual([]);
});

testOn("sqlite")("the commands add, list and remove a relay, and control trends", async () => {
  const [{ kith }, hub] = [await install(), await startPeer()];
  const url = `${hub.origin}/inbox`;
  await kith("relay", "add", url);
  expect((await kith("relay", "list")).stdout).toBe(`${url}\tmastodon\tpending\n`);
  expect((await kith("relay", "remove", url)).stdout).toContain("removed");
  await kith("trends", "hide", "tag", "Rye");
  expect((await kith("trends", "list")).stdout).toBe("Trends are on\ntag\t#rye\thidden\n");
});

test("a post that a relay announces again is compared with its original", async () => {
  const { server, relay, timeline } = await scene("litepub");
  const origin = await startPeer();
  const note = (await origin.actor("ann")).note({ content: "Rye" });
  const path = new URL(note.id).pathname;
  const after = async (served) => {
    origin.routes[path] = served;
    await relay.send(server, { type: "Announce", object: note.id });
    await settle(server);
    server.clock.advance(60_000);
    return (await timeline()).map(({ content }) => content);
  };
  expect(await after(note)).toEqual(["Rye"]);
  expect(await after({ ...note, content: "Wheat" })).toEqual(["Wheat"]);
  expect(await after(410)).toEqual([]);
});
