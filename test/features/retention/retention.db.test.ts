import { expect, test, vi } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { freePort } from "../../support/postgres.js";
import { serveKith } from "../../support/process.js";
import { settle, startServer } from "../../support/server.js";
import { copyOf, deliver, say } from "../posts/support.js";

test("old remote content and the ledger are pruned, but nothing that a member wrote or touched", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock, config: { remoteRetentionDays: 30 } });
  const peer = await startPeer({ clock });
  const alice = await server.user("alice");
  const [bob, passer, blocked] = await Promise.all(
    ["bob", "passer", "blocked"].map((name) => peer.actor(name)),
  );
  await bob.send(server, { type: "Follow", object: alice.uri });
  await server.relationships.follow(alice.id, await alice.idOf(bob));
  await server.relationships.mute(alice.id, await alice.idOf(blocked));
  const own = await say(alice, "Mine");

  const touches = {
    favourite: ({ id }) => server.posts.favourite(alice.id, id),
    bookmark: ({ id }) => server.posts.bookmark(alice.id, id),
    boost: ({ id }) => server.posts.boost(alice.id, id),
    reply: ({ id }) => say(alice, "Indeed", { in_reply_to_id: id }),
    report: ({ id, account }) =>
      server.moderation.reports.file(alice.id, { accountId: account.id, postIds: [id] }),
  };
  const kept = [
    own,
    await deliver(bob, server, { inReplyTo: own.uri }),
    await deliver(bob, server, { to: [alice.uri] }),
  ];
  for (const touch of Object.values(touches)) {
    kept.push(await deliver(bob, server));
    await touch(await copyOf(alice, kept.at(-1)));
  }
  const untouched = [await deliver(bob, server), await deliver(passer, server)];
  await settle(server);
  clock.advance(40 * DAY);
  kept.push(await deliver(bob, server));
  await settle(server);

  for (const post of kept) expect(await copyOf(alice, post), post.id).toBeDefined();
  for (const post of untouched) {
    expect(await copyOf(alice, post)).toBeUndefined();
    expect(await server.federation.store.get([post.id])).toEqual([]);
  }
  const known = await Promise.all(
    [bob, blocked, passer].map(({ handle }) => server.accounts.find(handle)),
  );
  expect(known.map(Boolean)).toEqual([true, true, false]);
  expect(await server.healing.deliveries(alice.id, own.id)).toEqual([]);
  expect((await server.healing.outgoing(alice.id)).items).toMatchObject([
    { state: "awaiting_approval" },
  ]);
  expect((await passer.send(server, { type: "Follow", object: alice.uri })).status).toBe(202);
  expect(await server.relationships.counts(alice.id)).toMatchObject({ followers: 2 });
});

test("what a member has collected or been copied in to stays, and a group's old boost can be undone", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock, config: { remoteRetentionDays: 30 } });
  const [peer, other] = [await startPeer({ clock }), await startPeer({ clock })];
  const alice = await server.user("alice");
  const [group, stranger] = [
    await peer.actor("group", { type: "Group" }),
    await other.actor("stranger"),
  ];
  await server.relationships.follow(alice.id, await alice.idOf(group));
  await settle(server);
  await group.send(server, { type: "Accept", object: peer.received.at(-1) });
  const copiedIn = (from) =>
    deliver(from, server, { to: [`${from.uri}/followers`], cc: [alice.uri] });
  const [byFollowed, byStranger] = [await copiedIn(group), await copiedIn(stranger)];

  const note = stranger.note();
  const create = {
    id: other.newId(),
    type: "Create",
    actor: stranger.uri,
    object: note,
    to: PUBLIC,
  };
  other.routes[new URL(create.id).pathname] = create;
  const { activity } = await group.send(server, { type: "Announce", object: create, to: PUBLIC });
  await settle(server);
  const post = async (document) =>
    (await alice.request("POST", `${alice.uri}/outbox`, document)).body;
  const list = await post({ type: "OrderedCollection", name: "To read" });
  await post({ type: "Add", object: note.id, target: list.object.id });
  clock.advance(40 * DAY);
  await settle(server);

  const stored = await server.federation.store.get([byFollowed.id, byStranger.id]);
  expect(stored.map(({ id }) => id)).toEqual([byFollowed.id]);
  expect(await copyOf(alice, note)).toMatchObject({ reblogs_count: 1 });
  await group.send(server, { type: "Undo", object: activity.id });
  expect(await copyOf(alice, note)).toMatchObject({ reblogs_count: 0 });
});

test("junk that together is larger than the heap is pruned", async () => {
  const clock = createManualClock(Date.now() - 400 * DAY);
  const { db, jobs, federation, config } = await startServer({ clock });
  const junk = `漢${"x".repeat(950_000)}`;
  await db.transaction(async (tx) => {
    const store = federation.store.within(tx);
    for (let serial = 0; serial < 100; serial++)
      await store.put({ id: `https://far.test/${serial}`, type: "Like", junk });
    await jobs.enqueue(tx, "retention.sweep", { stage: 0, after: "0" });
  });
  const env = {
    NODE_OPTIONS: "--max-old-space-size=128",
    KITH_ORIGIN: config.origin,
    KITH_PORT: String(await freePort()),
    KITH_DATA_DIR: config.dataDir,
    DATABASE_URL: config.postgres?.url,
  };
  const worker = await serveKith(env);
  const left = db.query.selectFrom("documents").select("id").where("type", "=", "Like");
  await vi.waitFor(async () => expect(await left.execute()).toEqual([]), {
    timeout: 30_000,
    interval: 250,
  });
  expect(await worker.stop()).toBe(0);
});
