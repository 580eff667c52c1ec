import { expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { lockRelationships } from "../../../src/features/relationships/index.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { queryPostgres } from "../../support/postgres.js";
import { startServer, type TestUser } from "../../support/server.js";

// Each test keeps a transaction open. What wrongly waited for it would never end.

async function setUp() {
  const clock = createManualClock();
  const one = await startServer({ clock });
  const other = await startServer({ clock, config: one.config });
  const [star, alice, bob] = [
    await one.user("star"),
    await one.user("alice"),
    await one.user("bob"),
  ];

  /** Starts a follow on the first node, and stops it just before it is counted. */
  async function holdFollow(follower: TestUser, followed: TestUser) {
    let done: Promise<unknown>;
    const release = await new Promise<() => void>((reached) => {
      one.relationships.hooks.event.add(async (_, { sourceId }) => {
        if (sourceId === follower.id) await new Promise<void>(reached);
      });
      done = one.relationships.follow(follower.id, followed.id);
    });
    return () => {
      release();
      return done;
    };
  }

  const WAITING = `select 1 from pg_stat_activity
    where datname = current_database() and wait_event = 'advisory'`;
  const untilWaiting = (count: number) =>
    expect
      .poll(async () => (await queryPostgres(one.config.postgres?.url, WAITING)).length, {
        timeout: 60_000,
      })
      .toBeGreaterThanOrEqual(count);
  return { clock, one, other, star, alice, bob, holdFollow, untilWaiting };
}

test("follows of one account, and its posts, pass one that is under way", async () => {
  const { clock, one, other, star, alice, bob, holdFollow } = await setUp();
  const eve = await (await startPeer({ clock })).actor("eve");
  await one.relationships.follow((await one.user("first")).id, star.id);
  const release = await holdFollow(alice, star);

  await other.relationships.follow(bob.id, star.id);
  const { activity } = await eve.send(one, { type: "Follow", object: star.uri });
  expect(await one.relationships.counts(star.id)).toMatchObject({ followers: 3 });
  await eve.send(one, { type: "Undo", object: activity });
  const post = await star.masto.v1.statuses.create({ status: "Meanwhile" });

  await release();
  expect(await one.relationships.counts(star.id)).toMatchObject({ followers: 3 });
  expect(await alice.masto.v1.timelines.home.list()).toMatchObject([{ id: post.id }]);
});

test("a crowd that waits for one account holds up nobody else, and is all let in", async () => {
  const { clock, one, other, star, alice, bob, untilWaiting } = await setUp();
  const peer = await startPeer({ clock });
  const names = Array.from({ length: 2 * one.db.capacity }, (_, n) => `fan${n}`);
  const members = await Promise.all(names.map((name) => one.user(name)));
  const actors = await Promise.all(names.map((name) => peer.actor(name)));
  for (const actor of actors) await alice.idOf(actor);
  const stranger = await (await startPeer({ clock })).actor("stranger");

  let crowd: Promise<unknown>[] = [];
  await other.db.transaction(async (tx) => {
    await lockRelationships(tx, star);
    crowd = [
      ...members.map(({ id }) => one.relationships.follow(id, star.id)),
      ...actors.map((actor) => actor.send(one, { type: "Follow", object: star.uri })),
    ];
    await untilWaiting(2);
    await alice.masto.v1.statuses.create({ status: "Unmoved" });
    await one.relationships.follow(alice.id, bob.id);
    await stranger.send(one, { type: "Follow", object: bob.uri });
    expect(await one.relationships.counts(bob.id)).toMatchObject({ followers: 2 });
  });
  await Promise.all(crowd);
  expect(await one.relationships.counts(star.id)).toMatchObject({ followers: crowd.length });
});

test("a block waits for the follow that is under way, and ends it", async () => {
  const { one, other, star, alice, holdFollow, untilWaiting } = await setUp();
  const release = await holdFollow(alice, star);
  const blocked = other.relationships.block(star.id, alice.id);
  await untilWaiting(1);
  await Promise.all([release(), blocked]);
  expect(await one.relationships.counts(star.id)).toMatchObject({ followers: 0 });
});

test("two follows at once cannot both take an account's last place", async () => {
  const { one, other, star, alice, bob, holdFollow, untilWaiting } = await setUp();
  await one.db.transaction(({ query }) =>
    query
      .updateTable("account_stats")
      .set({ following: 7499 })
      .where("account_id", "=", alice.id)
      .execute(),
  );
  const release = await holdFollow(alice, star);
  const second = other.relationships.follow(alice.id, bob.id).catch((error) => error);
  await untilWaiting(1);
  await release();
  expect(await second).toMatchObject({ code: "follow_limit" });
});

test("two follows at the turn of an hour are told in one group", async () => {
  const { clock, one, other, star, alice, bob, holdFollow, untilWaiting } = await setUp();
  const release = await holdFollow(alice, star);
  clock.advance(HOUR);
  const second = other.relationships.follow(bob.id, star.id);
  await Promise.race([second, untilWaiting(1)]);
  await Promise.all([release(), second]);
  expect((await one.notifications.groups.list(star.id, {})).items).toHaveLength(1);
});

test("a follow waits for a post that is being made, and then has it in its feed", async () => {
  const { one, other, star, alice, untilWaiting } = await setUp();
  let posted: Promise<{ id: string }>;
  const release = await new Promise<() => void>((reached) => {
    posted = one.posts.create(star.id, { text: "Hello" }, () => new Promise<void>(reached));
  });
  const followed = other.relationships.follow(alice.id, star.id);
  await Promise.race([followed, untilWaiting(1)]);
  release();
  const [{ id }] = await Promise.all([posted, followed]);
  expect((await one.timelines.home(alice.id)).items).toMatchObject([{ id }]);
});

test("an account's posts, deletes and new followers do not deadlock", async () => {
  const server = await startServer({ workers: true });
  const star = await server.user("star");
  const peer = await startPeer();
  // With one inbox for all, posts and Accepts go down one lane.
  const shared = { inbox: `${peer.origin}/inbox`, endpoints: {} };
  const fan = await peer.actor("fan", shared);
  await fan.send(star, { type: "Follow", object: star.uri });
  const parent = await server.posts.create(star.id, { text: "Parent" });
  async function postAndDelete() {
    for (let n = 0; n < 30; n++) {
      const { id } = await server.posts.create(star.id, { text: "Hi", inReplyToId: parent.id });
      await server.posts.delete(star.id, id);
    }
  }
  async function comeAndGo() {
    const visitor = await peer.actor("visitor", shared);
    for (let n = 0; n < 20; n++) {
      const { activity } = await visitor.send(star, { type: "Follow", object: star.uri });
      await visitor.send(star, { type: "Undo", object: activity });
    }
  }
  await Promise.all([postAndDelete(), postAndDelete(), comeAndGo()]);
  const { text } = await server.request("GET", "/metrics");
  expect(text).toContain("kith_database_conflicts_total 0");
  expect(await server.accounts.get(star.id)).toMatchObject({ totals: { posts: 1, followers: 1 } });
});
