// The habits of other servers' posts: whom they are for, and when they say they were written.
import { expect, test } from "vitest";
import { isoTime, MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { copyOf, deliver } from "./support.js";

const FUTURE = "2090-01-01T00:00:00Z";

async function setUp() {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer({ clock })];
  const [alice, remy] = [await server.user("alice"), await peer.actor("remy")];
  const told = async () =>
    (await alice.request("GET", "/api/v1/notifications")).body.map(({ type }) => type);
  const update = (object, more = {}) => remy.send(server, { type: "Update", object, ...more });
  const inMinutes = (minutes: number) => isoTime(clock.now() + minutes * MINUTE);
  return { server, peer, alice, remy, told, update, inMinutes, to: [PUBLIC, alice.uri] };
}

test("a private message without a Mention notifies, and shows no blind recipient", async () => {
  const { server, alice, remy, told, to } = await setUp();
  const bob = await server.user("bob");
  await deliver(remy, server, { to });
  expect(await told()).toEqual([]);
  const note = await deliver(remy, server, {
    type: "ChatMessage",
    to: [alice.uri],
    bcc: [bob.uri],
  });
  expect(await told()).toEqual(["mention"]);
  expect((await copyOf(alice, note)).mentions).toMatchObject([{ id: alice.id }]);
});

test.each(["page", "handle"])(
  "a Mention by a member's %s counts, until it is edited out",
  async (by) => {
    const { server, alice, remy, told, update, inMinutes } = await setUp();
    const named = by === "page" ? { href: alice.url } : { name: `@${alice.handle}` };
    const tag = [{ type: "Mention", ...named }];
    const note = await deliver(remy, server, { to: [`${remy.uri}/followers`], tag });
    await settle(server);
    expect(await told()).toEqual(["mention"]);
    await update({ ...note, tag: [], updated: inMinutes(1) });
    expect(await copyOf(alice, note)).toBeUndefined();
  },
);

test("a bare name, or a link to someone else, mentions no member", async () => {
  const { server, alice, remy, told, to } = await setUp();
  const tag = [
    { type: "Mention", name: "@alice" },
    { type: "Mention", name: `@${alice.handle}`, href: remy.uri },
  ];
  await deliver(remy, server, { to, tag });
  expect(await told()).toEqual([]);
});

test("a follow that is limited to a language notifies of its regional forms", async () => {
  const { server, peer, alice, remy, told } = await setUp();
  const path = `/api/v1/accounts/${await alice.idOf(remy)}/follow`;
  await alice.request("POST", path, { languages: ["pt"], notify: true });
  await settle(server);
  await remy.send(server, { type: "Accept", object: peer.received[0] });
  for (const language of ["pt-BR", "pto"])
    await deliver(remy, server, { contentMap: { [language]: "Olá" } });
  expect(await told()).toEqual(["status"]);
});

test.each([
  ["published", { published: FUTURE }],
  ["edited", { published: "2020-01-01T00:00:00Z", updated: FUTURE }],
])("a post that is %s in the future is dated now, and can be edited", async (_, times) => {
  const { server, alice, remy, update, inMinutes, to } = await setUp();
  const note = await deliver(remy, server, { to, ...times });
  const { created_at, edited_at } = await copyOf(alice, note);
  expect(edited_at ?? created_at).toBe(inMinutes(0));
  await update({ ...note, content: "Second", updated: inMinutes(1) });
  await update({ ...note, content: "Stale", updated: inMinutes(-1) });
  expect((await copyOf(alice, note)).content).toBe("Second");
});

test("a profile or an Update that is dated in the future shuts out no later one", async () => {
  const { server, remy, update, inMinutes } = await setUp();
  const steps = [
    [{ updated: FUTURE }, {}],
    [{ updated: inMinutes(-1) }, {}],
    [{ published: inMinutes(0) }, { published: FUTURE }],
    [{ published: inMinutes(0) }, { published: inMinutes(0) }],
  ];
  for (const [step, [profile, activity]] of steps.entries()) {
    await update({ ...remy.document, name: `Step ${step}`, ...profile }, activity);
    expect((await server.accounts.find(remy.uri)).displayName).toBe(`Step ${step}`);
  }
});

test.each([undefined, "2020-01-01T00:00:00Z"])(
  "late totals do not undo later ones (edited: %s)",
  async (updated) => {
    const { server, alice, remy, update, inMinutes, to } = await setUp();
    const oneOf = (totalItems: number) => [
      { name: "Tea", replies: { totalItems } },
      { name: "No" },
    ];
    const note = await deliver(remy, server, { to, type: "Question", oneOf: oneOf(0) });
    for (const votes of [2, 1])
      await update({ ...note, updated, oneOf: oneOf(votes) }, { published: inMinutes(votes) });
    expect((await copyOf(alice, note)).poll.votes_count).toBe(2);
  },
);

test("replies are read from the live collection, or else from the copy in the post", async () => {
  const { server, peer, alice, remy, to } = await setUp();
  for (const live of [true, false]) {
    const id = peer.newId("replies");
    const first = { type: "CollectionPage", items: [] };
    const note = remy.note({ to, replies: { id, type: "Collection", first } });
    const reply = remy.note({ inReplyTo: note.id });
    if (live) peer.routes[new URL(id).pathname] = { id, type: "Collection", items: [reply.id] };
    else first.items.push(reply.id);
    await remy.send(server, { type: "Create", object: note, to });
    await alice.request("GET", `/api/v1/statuses/${(await copyOf(alice, note)).id}/context`);
    await settle(server);
    expect(await copyOf(alice, reply)).toBeDefined();
  }
});
