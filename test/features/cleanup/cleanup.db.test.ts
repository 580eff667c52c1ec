import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../../src/base/clock.js";
import { PACE } from "../../../src/features/cleanup/turns.js";
import { createVisitor } from "../../http/pages/support.js";
import { stage as stageLibrary } from "../../library/support.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { settle, startServer, type TestServer } from "../../support/server.js";
import { besidePeer } from "../healing/scene.js";
import { say } from "../posts/support.js";

const PATH = "/api/kith/v1/cleanup";

const remaining = async ({ db }: TestServer) =>
  (await db.query.selectFrom("posts").select("id").orderBy("id").execute()).map(({ id }) => id);

/** Alice has this many posts, all two days old. */
async function withOldPosts(count: number) {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const alice = await server.user("alice");
  for (let at = 0; at < count; at++) await say(alice, `Post ${at}`);
  clock.advance(2 * DAY);
  await settle(server);
  async function leftAfter(time: number, ...others: TestServer[]) {
    clock.advance(time);
    await Promise.all([server, ...others].map((node) => settle(node)));
    return (await remaining(server)).length;
  }
  return { clock, server, alice, leftAfter };
}

test("each reason to keep a post keeps that post, and the preview counts the rest", async () => {
  const { clock, server, alice, leftAfter } = await withOldPosts(0);
  const bob = await server.user("bob");
  const upload = await alice.masto.v2.media.create({ file: await image() });
  const marked = async (by: typeof bob, verb: string) => {
    const post = await say(alice, verb);
    await by.request("POST", `/api/v1/statuses/${post.id}/${verb}`);
    return post;
  };
  const kept = {
    keep_direct: await say(alice, "@bob Psst", { visibility: "direct" }),
    keep_pinned: await marked(alice, "pin"),
    keep_polls: await say(alice, "Which?", { poll: { options: ["a", "b"], expires_in: 600 } }),
    keep_media: await say(alice, "Look", { media_ids: [upload.id] }),
    keep_favourited: await marked(alice, "favourite"),
    keep_bookmarked: await marked(alice, "bookmark"),
    min_boosts: await marked(bob, "reblog"),
  };
  const [liked, plain] = [await marked(bob, "favourite"), await marked(bob, "bookmark")];
  await alice.request("POST", `/api/v1/statuses/${liked.id}/favourite`);
  await alice.request("POST", `/api/v1/statuses/${liked.id}/unfavourite`);
  clock.advance(2 * DAY);
  await say(alice, "Too young");
  const preview = async (query = "") =>
    (await alice.request("GET", `${PATH}/preview?${query}`)).body.count;
  const all = Object.fromEntries(Object.keys(kept).map((name) => [name, 1]));
  await alice.request("PATCH", PATH, { ...all, min_age_days: 1 });
  expect([
    await preview(),
    await preview("min_favourites=1"),
    await preview("min_favourites=2"),
  ]).toEqual([2, 1, 2]);
  for (const name of Object.keys(kept)) {
    expect(await preview(`${name}=${name === "min_boosts" ? "" : "false"}`), name).toBe(3);
  }
  const before = await remaining(server);
  expect(await leftAfter(MINUTE)).toBe(before.length);

  const saved = await alice.request("PATCH", PATH, { enabled: true });
  expect(saved.body).toMatchObject({
    enabled: true,
    min_age_days: 1,
    min_boosts: 1,
    min_favourites: null,
  });
  await settle(server);
  expect(await remaining(server)).toEqual(
    before.filter((id) => id !== liked.id && id !== plain.id),
  );
  await alice.request("POST", `/api/v1/statuses/${kept.keep_pinned.id}/unpin`);
  await leftAfter(HOUR);
  expect(await remaining(server)).not.toContain(kept.keep_pinned.id);
  expect((await alice.request("PATCH", PATH, { min_age_days: 0 })).body.error).toContain(
    "min_age_days",
  );
});

test("other servers are sent a Delete for a post, and an Undo for a boost", async () => {
  const { server, alice, bobFollows, sent } = await besidePeer("mastodon");
  await bobFollows();
  await alice.masto.v1.statuses
    .$select((await say(await server.user("carol"), "Hers")).id)
    .reblog();
  await say(alice, "Mine");
  await server.cleanup.update(alice.id, { enabled: true, minAgeDays: 1 });
  expect(await sent(DAY - HOUR)).toEqual(["Announce", "Create"]);
  expect(await sent(HOUR)).toEqual(["Undo Announce", "Delete"]);
});

test("two nodes, and saving again, delete no faster than one", async () => {
  const { clock, server, alice, leftAfter } = await withOldPosts(2 * PACE.perAccount + 1);
  const other = await startServer({ clock, config: server.config });
  for (const node of [server, other]) {
    await node.cleanup.update(alice.id, { enabled: true, minAgeDays: 1 });
    expect(await leftAfter(0, other)).toBe(PACE.perAccount + 1);
  }
  expect([await leftAfter(MINUTE, other), await leftAfter(MINUTE, other)]).toEqual([1, 0]);
});

test("a round stops at the server's limit, and the next takes up those who were left", async () => {
  const { server, leftAfter } = await withOldPosts(0);
  for (let at = 0; at <= PACE.perServer / PACE.perAccount; at++) {
    const member = await server.user(`member${at}`);
    for (let post = 0; post < PACE.perAccount; post++) await say(member, "Passing");
    await server.cleanup.update(member.id, { enabled: true, minAgeDays: 1 });
  }
  await settle(server);
  expect([await leftAfter(DAY), await leftAfter(MINUTE)]).toEqual([PACE.perAccount, 0]);
});

test("nothing goes while the account is suspended, and its policy goes with it", async () => {
  const { server, alice, leftAfter } = await withOldPosts(1);
  await server.cleanup.update(alice.id, { enabled: true, minAgeDays: 1 });
  const change = (columns: object) =>
    server.db.transaction((tx) => server.accounts.change(tx, alice, columns));
  await change({ suspended_at: server.clock.now(), suspended_by: "admin" });
  expect(await leftAfter(HOUR)).toBe(1);
  await change({ suspended_at: null, suspended_by: null });
  expect(await leftAfter(MINUTE)).toBe(0);
  await server.accounts.delete(alice.id);
  expect(await server.db.query.selectFrom("cleanup_policies").selectAll().execute()).toEqual([]);
});

test("turning it off spares the posts that a turn has already chosen", async () => {
  const { server, alice, leftAfter } = await withOldPosts(3);
  server.posts.hooks.deleting.add((tx) =>
    tx.query.updateTable("cleanup_policies").set({ enabled: false }).execute(),
  );
  await server.cleanup.update(alice.id, { enabled: true, minAgeDays: 1 });
  expect(await leftAfter(0)).toBe(2);
});

test("the page shows how many would go, and then turns it on", async () => {
  const { server, alice, leftAfter } = await withOldPosts(2);
  const visitor = createVisitor(server);
  await visitor.adopt(alice);
  const { text } = await visitor.get("/settings/cleanup?minAgeDays=1&keepPolls=on&minBoosts=");
  expect(text).toContain("2 posts would be deleted");
  const hidden = [...text.matchAll(/type="hidden" name="((?:min|keep)\w+)" value="(\w*)"/g)];
  await visitor.post(
    "/settings/cleanup",
    Object.fromEntries(hidden.map(([, name, value]) => [name, value])),
  );
  expect(await server.cleanup.get(alice.id)).toMatchObject({
    keepPolls: true,
    keepDirect: false,
    minBoosts: null,
  });
  expect(await leftAfter(0)).toBe(0);
});

test("an app sets it through the library", async () => {
  const { kith, me, ann } = await stageLibrary();
  await kith.publish(me, { text: "Passing" });
  await kith.cleanup.update(me, { enabled: true, minAgeDays: 1 });
  await kith.idle();
  await kith.advance(DAY);
  expect(ann.received.map(({ type }) => type)).toEqual(["Create", "Delete"]);
  await expect(kith.cleanup.update(me, { minAge: 1 } as object)).rejects.toThrow("minAge");
});
