import { expect, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { countStatements, silentLog } from "../../support/platform.js";
import { follow, settle, startServer } from "../../support/server.js";

const idsOf = (accounts: { id: string }[]) => accounts.map(({ id }) => id);

test("a Mastodon client follows, asks, endorses, notes, mutes and blocks", async () => {
  const server = await startServer();
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol", { locked: true }),
  ];
  const [ofBob, ofCarol] = [bob, carol].map(({ id }) => alice.masto.v1.accounts.$select(id));

  expect(await ofBob.follow({ reblogs: false, languages: ["en"] })).toMatchObject({
    following: true,
    showingReblogs: false,
    languages: ["en"],
  });
  expect(await ofBob.follow({ notify: true })).toMatchObject({
    showingReblogs: false,
    notifying: true,
    createdAt: expect.any(String),
  });
  expect(await ofCarol.follow()).toMatchObject({
    following: false,
    requested: true,
    showingReblogs: true,
  });
  expect(idsOf(await carol.masto.v1.followRequests.list())).toEqual([alice.id]);
  expect(await carol.masto.v1.followRequests.$select(alice.id).reject()).toMatchObject({
    requestedBy: false,
    followedBy: false,
  });
  await ofCarol.follow();
  expect(await carol.masto.v1.followRequests.$select(alice.id).authorize()).toMatchObject({
    followedBy: true,
  });

  await follow(bob, alice);
  await follow(carol, bob);
  expect(idsOf(await ofBob.followers.list())).toEqual([carol.id, alice.id]);
  expect(idsOf((await alice.request("GET", "/api/kith/v1/relationships/mutuals")).body)).toEqual([
    bob.id,
  ]);
  expect(
    await alice.masto.v1.accounts.familiarFollowers.fetch({ id: [bob.id, carol.id] }),
  ).toMatchObject([
    { id: bob.id, accounts: [{ id: carol.id }] },
    { id: carol.id, accounts: [] },
  ]);
  expect(idsOf((await server.relationships.familiarFollowers(alice.id, bob.id)).items)).toEqual([
    carol.id,
  ]);

  expect(await ofBob.pin()).toMatchObject({ endorsed: true });
  expect(idsOf(await alice.masto.v1.endorsements.list())).toEqual([bob.id]);
  expect(
    idsOf((await server.request("GET", `/api/v1/accounts/${alice.id}/endorsements`)).body),
  ).toEqual([bob.id]);
  expect(idsOf((await alice.request("GET", "/api/v1/endorsements?limit=0")).body)).toEqual([
    bob.id,
  ]);
  expect(await ofBob.note.create({ comment: "<b>plain</b>" })).toMatchObject({
    note: "<b>plain</b>",
  });
  expect(await ofBob.note.create({ comment: " " })).toMatchObject({ note: "" });

  const before = await server.relationships.get(bob.id, alice.id);
  expect(await ofBob.mute({ notifications: false, duration: 60 })).toMatchObject({
    muting: true,
    mutingNotifications: false,
    following: true,
  });
  expect(await alice.masto.v1.mutes.list()).toMatchObject([
    { id: bob.id, muteExpiresAt: expect.any(String) },
  ]);
  expect(await ofBob.mute()).toMatchObject({ mutingNotifications: true, mutingExpiresAt: null });
  expect(await server.relationships.isMuted(alice.id, bob.id)).toBe(true);
  expect(await ofBob.unmute()).toMatchObject({ muting: false });
  expect(await server.relationships.get(bob.id, alice.id)).toEqual(before);

  expect(
    (await alice.request("GET", "/api/kith/v1/relationships/stats?days=2")).body,
  ).toMatchObject({
    followers: 1,
    following: 2,
    mutuals: 1,
    days: [
      { gained: 0, followers: 0 },
      { gained: 1, lost: 0, followers: 1 },
    ],
    top_domains: [{ domain: server.host, followers: 1, following: 2 }],
  });

  expect(await ofBob.removeFromFollowers()).toMatchObject({ followedBy: false, following: true });
  expect(await ofBob.block()).toMatchObject({ blocking: true, following: false, endorsed: false });
  expect(idsOf(await alice.masto.v1.blocks.list())).toEqual([bob.id]);
  expect([
    await server.relationships.isBlocked(alice.id, bob.id),
    await server.relationships.isBlocked(bob.id, alice.id),
  ]).toEqual([true, false]);
  expect(await bob.masto.v1.accounts.$select(alice.id).following.list()).toEqual([]);
  expect(await ofBob.unblock()).toMatchObject({ blocking: false, following: false });
  expect(await ofCarol.unfollow()).toMatchObject({ following: false });
});

test("following an unlocked remote account shows as done in the answer, and as asked until it is", async () => {
  const [a, b] = [await startServer(), await startServer()];
  const [alice, bob] = [await a.user("alice"), await b.user("bob")];
  const id = await alice.idOf(bob);
  const now = async () => (await alice.masto.v1.accounts.relationships.fetch({ id: [id] }))[0];
  expect(await alice.masto.v1.accounts.$select(id).follow()).toMatchObject({
    following: true,
    requested: false,
  });
  expect(await now()).toMatchObject({ following: false, requested: true });
  expect((await a.relationships.follow(alice.id, id)).activities).toEqual([]);
  await settle(a, b);
  expect(await now()).toMatchObject({ following: true, requested: false });
});

test("each refusal has its code, and Mastodon's status", async () => {
  const server = await startServer();
  const [alice, bob, eve] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("eve"),
  ];
  await server.relationships.block(alice.id, eve.id);
  const cases = [
    [alice, `accounts/${alice.id}/follow`, {}, 403, "self_relationship"],
    [alice, "accounts/1885081543881262080/follow", {}, 404, "unknown_account"],
    [alice, "accounts/nobody/block", {}, 404, "not_found"],
    [alice, `accounts/${eve.id}/follow`, {}, 403, "blocking"],
    [eve, `accounts/${alice.id}/follow`, {}, 403, "blocked_by"],
    [alice, `follow_requests/${bob.id}/authorize`, {}, 404, "request_not_found"],
    [alice, `accounts/${bob.id}/endorse`, {}, 422, "not_following"],
    [alice, `accounts/${bob.id}/follow`, { languages: ["no such"] }, 422, "invalid"],
    [alice, `accounts/${bob.id}/mute`, { duration: -1 }, 422, "invalid"],
    [alice, `accounts/${bob.id}/note`, { comment: "x".repeat(2001) }, 422, "invalid"],
    [alice, `accounts/${alice.id}/block`, {}, 200, undefined],
    [alice, `accounts/${alice.id}/mute`, {}, 200, undefined],
  ] as const;
  for (const [who, path, body, status, code] of cases) {
    const answer = await who.request("POST", `/api/v1/${path}`, body);
    expect([path, answer.status, answer.body.code]).toEqual([path, status, code]);
  }
  await expect(server.relationships.block(alice.id, alice.id)).rejects.toMatchObject({
    code: "self_relationship",
  });
  expect(await server.relationships.get(alice.id, bob.id)).toMatchObject({
    following: false,
    createdAt: null,
  });
});

test("scopes hold, and the old follow scope reaches only what it used to", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const status = async (scopes: string, method: string, path: string) => {
    const token = await server.auth.tokens.create({ accountId: alice.id, scopes });
    return (
      await server.request(method, `/api/v1/${path}`, undefined, {
        authorization: `Bearer ${token}`,
      })
    ).status;
  };
  expect(await status("read", "POST", `accounts/${bob.id}/follow`)).toBe(403);
  expect(await status("write:follows", "POST", `accounts/${bob.id}/block`)).toBe(403);
  expect(await status("follow", "POST", `accounts/${bob.id}/note`)).toBe(403);
  expect(await status("write", "GET", "blocks")).toBe(403);
  expect(await status("follow", "POST", `accounts/${bob.id}/mute`)).toBe(200);
  expect(await status("follow", "GET", "mutes")).toBe(200);
  expect((await server.request("GET", "/api/v1/blocks")).status).toBe(401);
});

test("lists page by Link, hide when asked to, and a batch takes one statement in the order asked", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const fans: string[] = [];
  for (let n = 0; n < 5; n++) {
    fans.unshift((await server.accounts.create({ username: `fan${n}` })).id);
    await server.relationships.follow(fans[0], alice.id);
  }
  const pages: string[][] = [];
  for await (const page of alice.masto.v1.accounts.$select(alice.id).followers.list({ limit: 2 }))
    pages.push(idsOf(page));
  expect(pages).toEqual([fans.slice(0, 2), fans.slice(2, 4), fans.slice(4)]);
  expect(
    idsOf((await server.relationships.followers(alice.id, { search: "@FAN3" })).items),
  ).toEqual([fans[1]]);
  expect((await server.relationships.followers(alice.id, { search: "%" })).items).toEqual([]);

  await server.accounts.update(alice.id, { hideCollections: true });
  expect((await server.request("GET", `/api/v1/accounts/${alice.id}/followers`)).body).toEqual([]);
  expect((await alice.request("GET", `/api/v1/accounts/${alice.id}/followers`)).body).toHaveLength(
    5,
  );

  const asked = [fans[3], "1885081543881262080", fans[0], fans[4]];
  expect(idsOf(await alice.masto.v1.accounts.relationships.fetch({ id: asked }))).toEqual([
    fans[3],
    fans[0],
    fans[4],
  ]);
  expect(
    await countStatements(server.db, () => server.relationships.getMany(alice.id, asked)),
  ).toBe(1);
  await expect(server.relationships.getMany(alice.id, [])).rejects.toMatchObject({
    code: "empty_batch",
  });
  await expect(
    server.relationships.getMany(alice.id, Array(201).fill(fans[0])),
  ).rejects.toMatchObject({ code: "batch_too_large" });
});

test("a timed mute ends on time in a process that did not make it, and says so", async () => {
  const clock = createManualClock();
  const first = await startServer({ clock });
  const [alice, bob] = [await first.user("alice"), await first.user("bob")];
  await first.relationships.mute(alice.id, bob.id, { duration: 120 });
  await first.close();

  const second = await startServer({ clock, config: first.config });
  const heard: unknown[] = [];
  second.relationships.subscribe((event) => heard.push(event));
  clock.advance(2 * MINUTE - 1);
  await settle(second);
  expect(await second.relationships.isMuted(alice.id, bob.id)).toBe(true);
  clock.advance(1);
  expect((await second.relationships.get(alice.id, bob.id)).muting).toBe(false);
  await settle(second);
  expect(heard).toMatchObject([{ type: "relationship.unmuted", recipients: [alice.id] }]);
});

test("commands are logged and counted, and a failing listener fails none", async () => {
  const lines: unknown[] = [];
  const log = {
    ...silentLog,
    info: (fields, message) => message === "relationship command" && lines.push(fields),
  };
  const [a, b] = [await startServer({ log }), await startServer()];
  const alice = await a.user("alice");
  const bobId = await alice.idOf(await b.user("bob"));
  a.relationships.subscribe(() => {
    throw new Error("a broken listener");
  });
  await a.relationships.block(alice.id, bobId, { reason: "private" });
  await a.relationships.follow(alice.id, bobId).catch(() => {});
  const line = { account: alice.id, target: bobId, durationMs: expect.any(Number) };
  expect(lines).toEqual([
    { ...line, command: "block", outcome: "ok" },
    { ...line, command: "follow", outcome: "blocking" },
  ]);
  const { text } = await a.request("GET", "/metrics");
  expect(text).toContain('kith_relationship_commands_total{command="follow",outcome="blocking"} 1');
  expect(text).toContain('kith_relationship_activities_queued_total{type="Block"} 1');
  expect(text).toMatch(/^kith_events_published_total\S* [1-9]/m);
  expect(text).toMatch(/^kith_events_failed_total 0/m);
});
