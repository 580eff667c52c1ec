import { expect, test } from "vitest";
import { DAY, HOUR, isoTime, SECOND } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { openStreams } from "../../support/streams.js";
import { say } from "../posts/support.js";

const act = async (user: TestUser, verb: string, id: string, params = {}) =>
  (await user.request("POST", `/api/v1/accounts/${id}/${verb}`, params)).body;
const shown = async (user: TestUser, timeline = "home") =>
  (await user.request("GET", `/api/v1/timelines/${timeline}`)).body.map(({ id }) => id);

/** Alice follows Bob, and has him on a list. */
async function stage() {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol"),
  ];
  await follow(alice, bob);
  const list = await server.timelines.lists.create(alice.id, { title: "Friends" });
  await server.timelines.lists.add(alice.id, list.id, [bob.id]);
  const everywhere = async () => [await shown(alice), await shown(alice, `list/${list.id}`)];
  return { clock, server, alice, bob, carol, everywhere };
}

test("boosts that are hidden for a while leave home, lists and streams, and return by the clock", async () => {
  const { clock, server, alice, bob, carol, everywhere } = await stage();
  await server.events.start();
  const stream = await openStreams(server.url, alice.token, "user");
  const hidden = { showing_reblogs: false, reblogs_hidden_until: isoTime(clock.now() + HOUR) };
  expect(await act(alice, "follow", bob.id, { hide_reblogs_for: 3600 })).toMatchObject(hidden);
  const boost = await bob.masto.v1.statuses.$select((await say(carol, "Boosted")).id).reblog();
  const own = await say(bob, "His own");
  await stream.until(({ payload }) => payload?.includes("His own"));
  expect(stream.messages).toHaveLength(1);
  expect(await everywhere()).toEqual([[own.id], [own.id]]);

  // As an app that sends back what it was shown.
  expect(await act(alice, "follow", bob.id, { reblogs: false, notify: true })).toMatchObject(
    hidden,
  );
  clock.advance(HOUR);
  expect(await everywhere()).toEqual([
    [own.id, boost.id],
    [own.id, boost.id],
  ]);
  expect(await server.relationships.get(alice.id, bob.id)).toMatchObject({
    showingReblogs: true,
    reblogsHiddenUntil: null,
  });

  for (const [params, showing] of [
    [{ reblogs: true }, true],
    [{ hide_reblogs_for: 0 }, true],
    [{ reblogs: false, hide_reblogs_for: 0 }, false],
  ]) {
    await act(alice, "follow", bob.id, { hide_reblogs_for: 60 });
    expect(await act(alice, "follow", bob.id, params)).toMatchObject({
      showing_reblogs: showing,
      reblogs_hidden_until: null,
    });
  }
  expect((await act(alice, "follow", bob.id, { hide_reblogs_for: -1 })).error).toContain(
    "hide_reblogs_for",
  );
});

test("a mute hides posts that mention the muted, unless it is told not to", async () => {
  const { alice, bob, carol, everywhere } = await stage();
  await follow(alice, carol);
  await say(carol, "Her own");
  const post = await say(bob, "Hello @carol");
  expect(await act(alice, "mute", carol.id)).toMatchObject({ muting_mentions: true });
  expect(await everywhere()).toEqual([[], []]);
  await act(alice, "mute", carol.id, { mentions: false });
  expect(await everywhere()).toEqual([[post.id], [post.id]]);
  expect(await act(alice, "mute", carol.id, { notifications: false })).toMatchObject({
    muting_mentions: false,
  });
  await say(bob, "@alice @carol Lunch?", { visibility: "direct" });
  expect(await alice.masto.v1.conversations.list()).toHaveLength(1);
});

test("files gain a column only when a row needs it, and bring the choices back", async () => {
  const { clock, server, alice, bob, carol } = await stage();
  const dave = await server.user("dave");
  const exported = (type: "following" | "mutes") => server.imports.export(alice.id, type);
  await act(alice, "mute", carol.id);
  expect(await exported("mutes")).toBe(
    `Account address,Hide notifications\n${carol.handle},true\n`,
  );
  await act(alice, "mute", carol.id, { mentions: false });
  await act(alice, "follow", bob.id, { hide_reblogs_for: 3600 });
  const until = clock.now() + HOUR;
  expect(await exported("following")).toBe(
    `Account address,Show boosts,Notify on new posts,Languages,Hide boosts until\n${bob.handle},true,false,,${isoTime(until)}\n`,
  );
  async function load(type: "following" | "mutes", text: string) {
    await server.imports.start(dave.id, { type, file: Buffer.from(text) });
    await settle(server);
  }
  await load("following", await exported("following"));
  await load("mutes", await exported("mutes"));
  // Mastodon's files say nothing of either.
  await load("following", `${bob.handle},true,true`);
  await load("mutes", `${carol.handle},false`);
  expect(await server.relationships.getMany(dave.id, [bob.id, carol.id])).toMatchObject([
    { reblogsHiddenUntil: until, notifying: true },
    { muting: true, mutingNotifications: false, mutingMentions: false },
  ]);
});

test("a severance and a move carry both choices", async () => {
  const clock = createManualClock();
  const [a, b] = [await startServer({ clock }), await startServer({ clock })];
  const [alice, old, fresh] = [await a.user("alice"), await b.user("old"), await b.user("fresh")];
  const oldId = await alice.idOf(old);
  await a.relationships.follow(alice.id, oldId, { hideReblogsFor: DAY / SECOND });
  await a.relationships.mute(alice.id, oldId, { mentions: false });
  const chosen = {
    following: true,
    reblogsHiddenUntil: clock.now() + DAY,
    muting: true,
    mutingMentions: false,
  };
  await settle(a, b);
  const { severanceId } = await a.relationships.blockDomain(alice.id, b.host);
  await settle(a, b);
  await a.relationships.unblockDomain(alice.id, b.host);
  await a.healing.restore(alice.id, severanceId);
  await settle(a, b);
  expect(await a.relationships.get(alice.id, oldId)).toMatchObject(chosen);

  await fresh.request("POST", "/api/kith/v1/aliases", { acct: old.handle });
  await b.healing.move(old.id, fresh.handle);
  await settle(a, b);
  expect(await a.relationships.get(alice.id, await alice.idOf(fresh))).toMatchObject(chosen);
});

test("the profile page sets both, and saving another choice leaves the time running", async () => {
  const { clock, server, alice, bob } = await stage();
  const visitor = createVisitor(server);
  await visitor.adopt(alice);
  const save = (fields) =>
    visitor.post(`/accounts/${bob.id}/options`, { reblogs: "on", ...fields });
  await save({ hideReblogsFor: "3600" });
  await save({ hideReblogsFor: "", notify: "on" });
  await visitor.post("/relationships/act", { verb: "mute", id: bob.id, mentions: "false" });
  expect(await server.relationships.get(alice.id, bob.id)).toMatchObject({
    reblogsHiddenUntil: clock.now() + HOUR,
    notifying: true,
    muting: true,
    mutingMentions: false,
  });
  expect((await visitor.get("/@bob")).text).toContain("1 hour more");
});
