// What Kith sends and serves, in the forms that other servers read.
import { expect, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { copyOf, deliver, say, twoServers } from "./support.js";

const poll = { options: ["Tea", "Coffee"], expires_in: 600 };

async function setUp() {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer({ clock })];
  const [alice, remy] = [await server.user("alice"), await peer.actor("remy")];
  await remy.send(server, { type: "Follow", object: alice.uri });
  const sent = async (type: string) => {
    await settle(server);
    return peer.received.filter((each) => each.type === type).map(({ object }) => object);
  };
  const get = async (url: string) => (await server.request("GET", url)).body;
  return { clock, server, alice, remy, sent, get };
}

test("a warning is sent, served and listed as typed", async () => {
  const { alice, sent, get } = await setUp();
  const summary = `Grandma's "pie" & mash`;
  const { uri } = await say(alice, "Recipe", { spoiler_text: summary });
  const [{ object: listed }] = (await get(`${alice.uri}/outbox?page=true`)).orderedItems;
  for (const post of [...(await sent("Create")), await get(uri), listed])
    expect(post.summary).toBe(summary);
});

test("a warning that looks like markup reads as typed at another Kith", async () => {
  const { a, b, alice, bob } = await twoServers();
  const spoiler_text = "<b>bold</b> &amp; <br>";
  const post = await say(bob, "Markup", { spoiler_text });
  await settle(a, b);
  expect([post, await copyOf(alice, post)]).toMatchObject([{ spoiler_text }, { spoiler_text }]);
});

test("replies have an embedded page, with the author's own that the reader may see", async () => {
  const { server, alice, remy, sent, get } = await setUp();
  const root = await say(alice, "Root");
  const [{ replies }] = await sent("Create");
  expect(replies).toMatchObject({ id: `${root.uri}/replies`, first: { orderedItems: [] } });

  const open = await say(alice, "More", { in_reply_to_id: root.id });
  const closed = await say(alice, "Hush", { in_reply_to_id: root.id, visibility: "private" });
  const theirs = await deliver(remy, server, { inReplyTo: root.uri });
  expect((await get(root.uri)).replies.first.orderedItems).toEqual([open.uri]);
  expect((await remy.get(root.uri)).body.replies.first.orderedItems).toEqual([
    closed.uri,
    open.uri,
  ]);
  expect((await get(replies.first.next)).orderedItems).toEqual([theirs.id, open.uri]);
});

test("an edit carries its likes as a collection", async () => {
  const { server, alice, sent } = await setUp();
  const { id, uri } = await say(alice, "Tpyo");
  await server.posts.edit(alice.id, id, { text: "Typo" });
  expect(await sent("Update")).toMatchObject([{ likes: { id: `${uri}/likes` } }]);
});

test("a poll's totals are no edit, before or after one", async () => {
  const { clock, server, alice, remy, sent } = await setUp();
  const post = await say(alice, "Which?", { poll });
  await deliver(remy, server, {
    name: "Tea",
    content: "<br>",
    inReplyTo: post.uri,
    to: [alice.uri],
  });
  clock.advance(MINUTE);
  const [counted] = await sent("Update");
  expect([counted.oneOf[0].replies.totalItems, counted.updated]).toEqual([1, undefined]);

  await server.posts.edit(alice.id, post.id, { text: "Well?", poll: { ...poll, expiresIn: 600 } });
  const edited = (await sent("Update")).at(-1);
  clock.advance(11 * MINUTE);
  const closed = (await sent("Update")).at(-1);
  expect(edited.updated).toBeDefined();
  expect(closed).toMatchObject({ updated: edited.updated, closed: edited.endTime });
});

test("the outbox's total is of public and unlisted posts, for a follower too", async () => {
  const { server, alice, remy, get } = await setUp();
  for (const visibility of ["public", "unlisted", "private", "direct"]) {
    const { id } = await say(alice, "One", { visibility });
    await server.posts.edit(alice.id, id, { text: "Still one" });
  }
  await server.posts.delete(alice.id, (await say(alice, "Gone")).id);
  const outbox = `${alice.uri}/outbox`;
  expect([(await get(outbox)).totalItems, (await remy.get(outbox)).body.totalItems]).toEqual([
    2, 2,
  ]);
});

test("a change of pins updates the profile, and the collection names a poll by its id", async () => {
  const { server, alice, remy, sent, get } = await setUp();
  const note = await say(alice, "Note");
  const question = await say(alice, "Which?", { poll });
  const closed = await say(alice, "Hush", { visibility: "private" });
  for (const { id } of [note, question, closed]) await server.posts.pin(alice.id, id);
  const before = await sent("Update");
  expect(before.at(-1).id).toBe(alice.uri);
  const { orderedItems, first } = await get(`${alice.uri}/featured`);
  expect(orderedItems).toMatchObject([question.uri, { id: note.uri }]);
  expect((await remy.get(first)).body.orderedItems).toHaveLength(3);

  await server.posts.unpin(alice.id, note.id);
  expect(await sent("Update")).toHaveLength(before.length + 1);
});
