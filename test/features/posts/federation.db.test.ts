import { expect, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { settle } from "../../support/server.js";
import { copyOf, idsOf, say, twoServers } from "./support.js";

test("each visibility reaches those it is for on another server, and nobody else", async () => {
  const { a, b, alice, bob } = await twoServers();
  const [carol, dave] = [await a.user("carol"), await a.user("dave")];
  const readers: Record<string, string[]> = {};
  for (const visibility of ["public", "unlisted", "private", "direct"]) {
    const post = await say(bob, `@${carol.handle} hello`, { visibility });
    await settle(a, b);
    const copy = await copyOf(carol, post);
    expect(copy).toMatchObject({
      visibility,
      url: post.url,
      content: post.content,
      mentions: [{ id: carol.id }],
      account: { acct: bob.handle },
    });
    readers[visibility] = [];
    for (const [name, reader] of Object.entries({ alice, dave, visitor: a })) {
      const { status } = await reader.request("GET", `/api/v1/statuses/${copy.id}`);
      if (status !== 404) readers[visibility].push(name);
    }
  }
  const all = ["alice", "dave", "visitor"];
  expect(readers).toEqual({ public: all, unlisted: all, private: ["alice"], direct: [] });
});

test("replies, reactions, edits, pins and deletion cross in both directions", async () => {
  const { a, b, alice, bob } = await twoServers();
  const post = await say(bob, "Tea?");
  await settle(a, b);
  const { id, account } = await copyOf(alice, post);
  const [copy, original] = [
    alice.masto.v1.statuses.$select(id),
    bob.masto.v1.statuses.$select(post.id),
  ];

  await copy.favourite();
  await copy.reblog();
  const reply = await say(alice, "Please", { in_reply_to_id: id });
  await original.update({ status: "Coffee?", spoilerText: "Drink" });
  await original.pin();
  await settle(a, b);
  expect(await original.fetch()).toMatchObject({
    favouritesCount: 1,
    reblogsCount: 1,
    repliesCount: 1,
    pinned: true,
  });
  expect(await original.favouritedBy.list()).toMatchObject([{ acct: alice.handle }]);
  expect((await original.context.fetch()).descendants).toMatchObject([{ uri: reply.uri }]);
  expect(await copy.history.list()).toMatchObject([
    { content: "<p>Tea?</p>" },
    { content: "<p>Coffee?</p>", spoilerText: "Drink" },
  ]);
  const pins = async () =>
    idsOf(await alice.masto.v1.accounts.$select(account.id).statuses.list({ pinned: true }));
  expect(await pins()).toEqual([id]);
  await settle(a, b);

  await copy.unfavourite();
  await copy.unreblog();
  await alice.masto.v1.statuses.$select(reply.id).remove();
  await original.unpin();
  await settle(a, b);
  expect(await original.fetch()).toMatchObject({
    favouritesCount: 0,
    reblogsCount: 0,
    repliesCount: 0,
  });
  expect(await pins()).toEqual([]);

  await copy.reblog();
  await original.remove();
  await settle(a, b);
  await expect(copy.fetch()).rejects.toMatchObject({ statusCode: 404 });
  expect(await alice.masto.v1.accounts.verifyCredentials()).toMatchObject({ statusesCount: 0 });
});

test("a poll takes votes from both servers, and hides its totals until it ends", async () => {
  const clock = createManualClock();
  const { a, b, alice, bob } = await twoServers({ clock });
  const carol = await b.user("carol");
  const photo = await b.media.upload(bob.id, { file: await image() });
  const poll = {
    options: ["Tea", "Coffee", "Milk"],
    expires_in: 600,
    multiple: true,
    hide_totals: true,
  };
  const post = await say(bob, "Which?", { poll, media_ids: [photo.id] });
  await settle(a, b);
  const { id } = (await copyOf(alice, post)).poll;
  const vote = async (user: typeof bob, pollId: string, choices: unknown) =>
    (await user.request("POST", `/api/v1/polls/${pollId}/votes`, { choices })).status;

  for (const choices of [[], [3], [-1], ["x"], undefined])
    expect(await vote(alice, id, choices)).toBe(422);
  expect(await alice.masto.v1.polls.$select(id).votes.create({ choices: [0, 2] })).toMatchObject({
    voted: true,
    ownVotes: [0, 2],
  });
  expect([
    await vote(alice, id, [1]),
    await vote(bob, post.id, [1]),
    await vote(carol, post.id, ["0"]),
  ]).toEqual([422, 422, 200]);
  await settle(a, b);
  expect(await carol.masto.v1.polls.$select(post.id).fetch()).toMatchObject({
    votersCount: 2,
    options: Array(3).fill({ votesCount: null }),
  });

  clock.advance(10 * MINUTE);
  await settle(a, b);
  const result = {
    expired: true,
    voters_count: 2,
    options: [2, 0, 1].map((n) => ({ votes_count: n })),
  };
  expect(await copyOf(alice, post)).toMatchObject({ poll: result, edited_at: null });
  expect(await copyOf(bob, post)).toMatchObject({
    poll: result,
    edited_at: null,
    replies_count: 0,
    media_attachments: post.media_attachments,
  });
  expect(await vote(await b.user("late"), post.id, [0])).toBe(422);
});

test("an edit adds a poll, starts it again with new options, and removes it", async () => {
  const { a, b, alice, bob } = await twoServers();
  const post = await say(bob, "Which?");
  const edit = async (options?: string[]) => {
    await bob.request("PUT", `/api/v1/statuses/${post.id}`, {
      status: "Which?",
      poll: options && { options, expires_in: 600 },
    });
    await settle(a, b);
    return [(await b.federation.engine.lookUp(post.uri)).type, (await copyOf(alice, post)).poll];
  };

  const [type, { id }] = await edit(["Tea", "Coffee"]);
  expect(type).toBe("Question");
  await a.posts.vote(alice.id, id, [1]);
  await settle(a, b);
  expect(await edit(["Tea", "Coffee"])).toMatchObject([
    "Question",
    { votes_count: 1, own_votes: [1] },
  ]);
  expect(await edit(["Tea", "Milk"])).toMatchObject(["Question", { votes_count: 0, voted: false }]);

  // This vote is still on its way when the poll goes.
  await a.posts.vote(alice.id, id, [0]);
  expect(await edit()).toEqual(["Note", null]);
  expect((await b.posts.thread(bob.id, post.id)).descendants).toEqual([]);
});

test("an edit does not name a post's blind recipients", async () => {
  const { a, b, alice, bob } = await twoServers();
  const carol = await a.user("carol");
  const note = { type: "Note", content: "Psst", to: [alice.uri], bcc: [carol.uri] };
  await bob.idOf(carol);
  await b.federation.engine.post(bob.uri, note);
  const [{ id, uri }] = (await b.posts.ofAccount(bob.id, bob.id)).items;
  await b.posts.edit(bob.id, id, { text: "Psst!" });
  await settle(a, b);
  expect(await copyOf(alice, { uri })).toMatchObject({ content: "<p>Psst!</p>" });
  expect(await b.federation.engine.lookUp(uri)).toMatchObject({ to: [alice.uri], cc: [] });
});
