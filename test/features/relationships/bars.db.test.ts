import { expect, test } from "vitest";
import { follow, settle, startServer } from "../../support/server.js";
import { besidePeer } from "../healing/scene.js";
import { say, twoServers } from "../posts/support.js";

const BLOCKS = "/api/v1/domain_blocks";

test("a bar removes followers and requests, and leaves the member's own dealings alone", async () => {
  const { a, b, alice, bob } = await twoServers();
  const carol = await b.user("carol");
  await follow(bob, alice);
  await a.accounts.update(alice.id, { locked: true });
  await follow(carol, alice);
  const [bobId, there] = [await alice.idOf(bob), await bob.idOf(alice)];
  const preview = await alice.request("GET", `${BLOCKS}/preview?domain=${b.host}&mode=bar`);
  expect(preview.body).toEqual({ following_count: 0, followers_count: 1 });

  await alice.request("POST", BLOCKS, { domain: b.host, mode: "bar" });
  await settle(a, b);
  await follow(bob, alice);
  for (const { id } of [bob, carol]) {
    expect(await b.relationships.get(id, there)).toMatchObject({
      following: false,
      requested: false,
    });
  }
  expect(await a.relationships.get(alice.id, bobId)).toMatchObject({
    following: true,
    followedBy: false,
    requestedBy: false,
    domainBlocking: false,
    domainBarring: true,
  });
  expect(await alice.masto.v1.domainBlocks.list()).toEqual([]);
  expect((await alice.request("GET", "/api/kith/v1/domain_blocks")).body).toMatchObject([
    { domain: b.host, mode: "bar" },
  ]);
  await say(bob, "For my followers", { visibility: "private" });
  await say(alice, `@${bob.handle} Still here`, { visibility: "direct" });
  await settle(a, b);
  expect((await alice.request("GET", "/api/v1/timelines/home")).text).toContain("For my followers");
  expect((await bob.request("GET", "/api/v1/notifications")).text).toContain("Still here");

  const [{ event }] = (
    await alice.request("GET", "/api/v1/notifications?types[]=severed_relationships")
  ).body;
  expect(event).toMatchObject({
    type: "user_domain_block",
    barred: true,
    followers_count: 1,
    following_count: 0,
  });
  await expect(a.healing.restore(alice.id, event.id)).rejects.toThrow("still barred");
  await alice.request("DELETE", BLOCKS, { domain: b.host });
  await a.healing.restore(alice.id, event.id);
  await follow(bob, alice);
  expect((await b.relationships.get(bob.id, there)).following).toBe(true);
});

test("a bar holds against a Follow that is sent again, and against reconciliation", async () => {
  const { server, peer, alice, bob, list, sent, standing, reconcile, aliceFollows } =
    await besidePeer("akkoma");
  await aliceFollows();
  await server.relationships.blockDomain(alice.id, peer.host, { mode: "bar" });
  // Never answered, so without the bar this would be taken for a follower who was lost.
  list("following", alice.uri);
  list("followers", alice.uri);
  await sent();
  await reconcile();
  expect(await sent()).toEqual(["Update", "Reject"]);
  const { activity } = await bob.send(server, { type: "Follow", object: alice.uri });
  expect(await sent()).toEqual(["Reject"]);
  await bob.send(server, activity);
  expect(await sent()).toEqual(["Reject"]);
  expect(await standing()).toMatchObject({
    following: true,
    followedBy: false,
    requestedBy: false,
  });
});

test("a follower whose handle turns out to be on a barred domain is removed", async () => {
  const { server, alice, bobId, bobFollows, sent, standing } = await besidePeer("mastodon");
  await server.relationships.blockDomain(alice.id, "barred.example", { mode: "bar" });
  await bobFollows();
  expect((await standing()).followedBy).toBe(true);
  const bob = await server.accounts.get(bobId);
  await server.db.transaction((tx) =>
    server.accounts.change(tx, bob, { domain: "barred.example" }),
  );
  expect(await sent(0)).toEqual(["Reject"]);
  expect((await standing()).followedBy).toBe(false);
});

test("a domain is in one mode at a time, and a bar lets the member's own follows be restored", async () => {
  const { a, b, alice, bob } = await twoServers();
  await follow(bob, alice);
  const bobId = await alice.idOf(bob);
  async function choose(mode: "bar" | "pause" | "sever") {
    const { severanceId } = await a.relationships.blockDomain(alice.id, b.host, { mode });
    await settle(a, b);
    expect((await a.relationships.domainBlocks(alice.id)).items).toMatchObject([{ mode }]);
    return severanceId;
  }
  await choose("pause");
  await say(alice, "Held back", { visibility: "private" });
  await choose("bar");
  expect((await b.relationships.get(bob.id, await bob.idOf(alice))).following).toBe(false);
  expect(await b.db.query.selectFrom("posts").select("id").execute()).toEqual([]);
  await choose("pause");
  await a.relationships.unblockDomain(alice.id, b.host);
  await follow(bob, alice);

  const severanceId = await choose("sever");
  await choose("bar");
  const { relationships } = await a.healing.restore(alice.id, severanceId);
  expect(relationships.map(({ direction, outcome }) => `${direction} ${outcome}`).sort()).toEqual([
    "follower blocked",
    "following requested",
  ]);
  await settle(a, b);
  expect(await a.relationships.get(alice.id, bobId)).toMatchObject({
    following: true,
    followedBy: false,
  });
});

test("bars have a file of their own, which never passes for blocks", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  await server.relationships.blockDomain(alice.id, "barred.example", { mode: "bar" });
  await server.relationships.blockDomain(alice.id, "blocked.example");
  const bars = await server.imports.export(alice.id, "domain_bars");
  expect(bars).toBe("Barred domain\nbarred barred.example\n");
  expect(await server.imports.export(alice.id, "domain_blocks")).toBe("blocked.example\n");
  async function load(type: "domain_bars" | "domain_blocks", text: string) {
    const { id } = await server.imports.start(bob.id, {
      type,
      mode: "overwrite",
      file: Buffer.from(text),
    });
    await settle(server);
    return (await server.imports.rows(bob.id, id)).items;
  }
  await expect(load("domain_blocks", bars)).rejects.toThrow("not a domain_blocks file");
  await expect(load("domain_blocks", bars.split("\n")[1])).rejects.toThrow("domain_blocks");
  await load("domain_bars", bars);
  expect(await load("domain_blocks", "barred.example\nblocked.example")).toMatchObject([
    { outcome: "failed", reason: expect.stringContaining("You have barred") },
    { outcome: "added" },
  ]);
  expect((await server.relationships.domainBlocks(bob.id)).items).toMatchObject([
    { domain: "blocked.example", mode: "sever" },
    { domain: "barred.example", mode: "bar" },
  ]);

  await server.accounts.delete(bob.id);
  await settle(server);
  expect(await server.db.query.selectFrom("domain_bars").select("account_id").execute()).toEqual([
    { account_id: alice.id },
  ]);
});
