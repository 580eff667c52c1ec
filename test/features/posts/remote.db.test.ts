import { expect, test } from "vitest";
import { HOUR, MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { copyOf, deliver } from "./support.js";

async function setUp() {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer({ clock })];
  const [alice, remy] = [await server.user("alice"), await peer.actor("remy")];
  const fetches = (part: string) => peer.requests.filter(({ path }) => path.includes(part)).length;
  return { clock, server, peer, alice, remy, fetches, to: [PUBLIC, alice.uri] };
}

test("other software's posts are safe and readable, with their emoji", async () => {
  const { server, peer, alice, remy, to } = await setUp();
  const note = await deliver(remy, server, {
    to,
    content: '<p onclick="x()">:tea:<script>x()</script><a href="javascript:x()">!</a></p>',
    tag: [{ type: "Emoji", name: ":tea:", icon: { type: "Image", url: `${peer.origin}/tea.png` } }],
  });
  const copy = await copyOf(alice, note);
  expect(copy.content).not.toMatch(/x\(\)/);
  expect(copy.emojis).toMatchObject([
    { shortcode: "tea", url: expect.stringContaining(server.url) },
  ]);

  for (const type of ["Article", "Page", "Video", "Event"]) {
    const url = `${peer.origin}/read/${type}`;
    const { content } = await copyOf(
      alice,
      await deliver(remy, server, { to, type, url, name: "A & B" }),
    );
    expect(content).toContain("<strong>A &amp; B</strong>");
    expect(content).toContain(`href="${url}"`);
  }
});

test("a group's event shows as the group's, and its organiser alone may change it", async () => {
  const { server, peer, alice, remy, to } = await setUp();
  const [club, other] = [await peer.actor("club", { type: "Group" }), await peer.actor("other")];
  const event = await deliver(remy, server, {
    to,
    type: "Event",
    name: "Dance",
    actor: remy.uri,
    attributedTo: club.uri,
  });
  await settle(server);
  expect((await copyOf(alice, event)).account).toMatchObject({ acct: club.handle, group: true });

  event.content = "<p>Postponed</p>";
  await remy.send(server, { type: "Update", object: event, to });
  await other.send(server, { type: "Delete", object: event.id, to });
  await settle(server);
  expect((await copyOf(alice, event)).content).toContain("Postponed");
  await remy.send(server, { type: "Delete", object: event.id, to });
  expect(await copyOf(alice, event)).toBeUndefined();
});

test("a thread's missing posts are fetched within bounds, and never for a visitor", async () => {
  const { server, alice, remy, fetches, to } = await setUp();
  let parent = remy.note();
  for (let depth = 0; depth < 42; depth++) parent = remy.note({ inReplyTo: parent.id });
  const replies = { type: "Collection", items: [] as string[] };
  const note = remy.note({ to, inReplyTo: parent.id, replies });
  replies.items = Array.from({ length: 62 }, () => remy.note({ inReplyTo: note.id }).id);
  await remy.send(server, { type: "Create", object: note, to });
  await settle(server);

  const path = `/api/v1/statuses/${(await copyOf(alice, note)).id}/context`;
  const sizes = async (reader: Pick<typeof alice, "request">) => {
    await reader.request("GET", path);
    await settle(server);
    const { ancestors, descendants } = (await reader.request("GET", path)).body;
    return [ancestors.length, descendants.length];
  };
  expect(await sizes(server)).toEqual([40, 0]);
  expect(await sizes(alice)).toEqual([40, 60]);
  const before = fetches("/notes/");
  await sizes(alice);
  expect(fetches("/notes/")).toBe(before);
});

test("posts that answer each other in a circle make a thread that ends", async () => {
  const { server, alice, remy, to } = await setUp();
  const one = remy.note();
  const other = remy.note({ to, inReplyTo: one.id });
  Object.assign(one, { inReplyTo: other.id });
  await remy.send(server, { type: "Create", object: other, to });
  await settle(server);
  const thread = await server.posts.thread(alice.id, (await copyOf(alice, other)).id);
  expect(thread).toMatchObject({ ancestors: [{ uri: one.id }], descendants: [] });
});

test("a remote account's pins are read from its featured collection, once an hour", async () => {
  const { clock, server, peer, alice, remy, fetches } = await setUp();
  const [first, second, foreign] = [remy.note(), remy.note(), (await peer.actor("other")).note()];
  const featured = {
    id: `${remy.uri}/featured`,
    type: "OrderedCollection",
    orderedItems: [first, foreign.id, peer.newId(), second.id],
  };
  peer.routes["/users/remy/featured"] = featured;
  const path = `/api/v1/accounts/${await alice.idOf(remy)}/statuses?pinned=true`;
  const pins = async (reader: Pick<typeof alice, "request">) => {
    await reader.request("GET", path);
    await settle(server);
    return (await reader.request("GET", path)).body.map(({ uri }: { uri: string }) => uri);
  };

  expect(await pins(server)).toEqual([]);
  expect(await pins(alice)).toEqual([first.id, second.id]);
  const third = remy.note();
  await remy.send(server, { type: "Add", object: third.id, target: featured.id, to: [alice.uri] });
  expect(await pins(alice)).toEqual([third.id, first.id, second.id]);
  expect(fetches("featured")).toBe(1);
  featured.orderedItems = [second.id];
  clock.advance(HOUR);
  expect(await pins(alice)).toEqual([second.id]);
});

test("a remote poll's totals are fetched again when they are old", async () => {
  const { clock, server, peer, alice, remy, to } = await setUp();
  const oneOf = ["Tea", "Coffee"].map((name) => ({
    type: "Note",
    name,
    replies: { totalItems: 0 },
  }));
  const question = await deliver(remy, server, { to, type: "Question", oneOf });
  const poll = alice.masto.v1.polls.$select((await copyOf(alice, question)).poll.id);
  await expect(poll.votes.create({ choices: [0, 1] })).rejects.toMatchObject({ statusCode: 422 });
  await poll.votes.create({ choices: [1] });
  await settle(server);
  expect(peer.received).toMatchObject([
    { type: "Create", object: { name: "Coffee", inReplyTo: question.id, to: [remy.uri] } },
  ]);

  oneOf[1].replies.totalItems = 7;
  expect(await poll.fetch()).toMatchObject({ votesCount: 1 });
  clock.advance(2 * MINUTE);
  expect(await poll.fetch()).toMatchObject({ votesCount: 7, ownVotes: [1] });
  peer.routes[new URL(question.id).pathname] = 503;
  clock.advance(2 * MINUTE);
  expect(await poll.fetch()).toMatchObject({ votesCount: 7 });
});

test("a post whose author nobody follows catches up with its original when a member opens it", async () => {
  const { clock, server, peer, alice, remy, to } = await setUp();
  const note = await deliver(remy, server, { to, content: "Old" });
  const path = `/api/v1/statuses/${(await copyOf(alice, note)).id}`;
  const open = async (reader: Pick<typeof alice, "request">) => {
    clock.advance(HOUR);
    await reader.request("GET", `${path}/context`);
    await settle(server);
    const { status, body } = await alice.request("GET", path);
    return body.content ?? status;
  };

  Object.assign(note, { content: "New", updated: new Date(clock.now() + MINUTE).toISOString() });
  expect(await open(server)).toContain("Old");
  expect(await open(alice)).toContain("New");

  const [notePath, actorPath] = [note.id, remy.uri].map((uri) => new URL(uri).pathname);
  for (const status of [503, 403]) {
    peer.routes[notePath] = status;
    expect(await open(alice)).toContain("New");
  }
  const profile = peer.routes[actorPath];
  Object.assign(peer.routes, { [notePath]: 404, [actorPath]: 404 });
  expect(await open(alice)).toContain("New");
  peer.routes[actorPath] = profile;
  expect(await open(alice)).toBe(404);
});

test("GoToSocial is asked for an author's own replies, which it otherwise leaves out", async () => {
  const { server, peer, alice, remy, to } = await setUp();
  peer.routes["/.well-known/nodeinfo"] = { links: [{ href: `${peer.origin}/nodeinfo` }] };
  peer.routes["/nodeinfo"] = { software: { name: "gotosocial" } };
  const id = `${peer.origin}/replies`;
  const note = await deliver(remy, server, { to, replies: { id, type: "Collection" } });
  const reply = remy.note({ inReplyTo: note.id });
  peer.routes["/replies"] = { id, type: "Collection", items: [] };
  peer.routes["/replies?only_other_accounts=false"] = { id, type: "Collection", items: [reply.id] };
  const path = `/api/v1/statuses/${(await copyOf(alice, note)).id}/context`;
  await alice.request("GET", path);
  await settle(server);
  expect((await alice.request("GET", path)).body.descendants).toMatchObject([{ uri: reply.id }]);
});
