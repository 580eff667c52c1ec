import { expect, test } from "vitest";
import { SECOND } from "../../../src/base/clock.js";
import { copyOf, deliver, say } from "../../features/posts/support.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { follow, settle } from "../../support/server.js";
import { setUp } from "./scene.js";

const statusFor = async (user, { id }) =>
  (await user.request("GET", `/api/v1/statuses/${id}`)).status;
const versionsFor = async (user, { id }) =>
  (await user.request("GET", `/api/v1/statuses/${id}/history`)).body.map(({ content }) =>
    content.replace(/<.*?>/g, ""),
  );

test.each(["cc", "bcc"])("a followers-only post also reaches those in its %s", async (field) => {
  const { alice, hale, outbox, sent } = await setUp();
  const far = await startPeer();
  const friend = await far.actor("friend");
  const circle = (await outbox({ type: "Collection", items: [friend.uri] })).body.object;
  const to = `${alice.uri}/followers`;
  const { body } = await outbox({
    type: "Note",
    content: "Hi",
    to,
    [field]: [hale.uri, circle.id],
  });
  expect(await sent("Create")).toMatchObject([{ object: { content: "Hi" } }]);
  expect(far.received).toMatchObject([{ object: { content: "Hi" } }]);
  expect((await hale.get(body.object.id)).status).toBe(200);
});

test("an unaddressed Create does not keep a followers-only post open to a former follower", async () => {
  const { server, alice, hale, sent } = await setUp();
  await server.relationships.follow(alice.id, await alice.idOf(hale));
  const [asked] = await sent("Follow");
  await hale.send(server, { type: "Accept", object: asked });
  const object = hale.note({ to: [`${hale.uri}/followers`], content: "hush" });
  await hale.send({ url: server.url, inbox: `${alice.uri}/inbox` }, { type: "Create", object });
  const inbox = async () => (await alice.request("GET", `${alice.uri}/inbox?page=true`)).text;
  expect(await inbox()).toContain("hush");
  await hale.send(server, { type: "Reject", object: asked });
  expect(await inbox()).not.toContain("hush");
});

test("whoever an edit no longer names loses the post", async () => {
  const { clock, server, alice, hale, outbox } = await setUp();
  const [bob, carol] = [await server.user("bob"), await server.user("carol")];
  const note = { type: "Note", content: "Hi", to: [bob.uri, carol.uri] };
  const [local, remote] = [(await outbox(note)).body.object, await deliver(hale, server, note)];
  const posts = [await copyOf(carol, local), await copyOf(carol, remote)];

  const change = { content: "About Carol", to: [bob.uri] };
  await outbox({ type: "Update", object: { id: local.id, ...change } });
  const updated = new Date(clock.now() + SECOND).toISOString();
  await hale.send(server, { type: "Update", object: { ...remote, ...change, updated } });
  for (const post of posts)
    expect([await statusFor(bob, post), await statusFor(carol, post)]).toEqual([200, 404]);
  expect(await statusFor(alice, posts[0])).toBe(200);
});

test("but not if it was sent here for them alone, or edited through the API", async () => {
  const { clock, server, alice, hale } = await setUp();
  const bob = await server.user("bob");
  const remote = await deliver(hale, server, { to: [bob.uri] });
  const updated = new Date(clock.now() + SECOND).toISOString();
  await hale.send(server, {
    type: "Update",
    object: { ...remote, content: "New", to: [], updated },
  });
  expect((await copyOf(bob, remote)).content).toContain("New");

  const local = await say(alice, "@bob hi", { visibility: "direct" });
  await alice.request("PUT", `/api/v1/statuses/${local.id}`, { status: "hi" });
  expect(await versionsFor(bob, local)).toEqual(["@bob hi", "hi"]);
});

test("a new reader does not see earlier versions, and naming an old reader keeps them", async () => {
  const { server, alice } = await setUp();
  const [bob, carol] = [await server.user("bob"), await server.user("carol")];
  await follow(bob, alice);
  const post = await say(alice, "About Carol", { visibility: "private" });
  await alice.request("PUT", `/api/v1/statuses/${post.id}`, { status: "@bob look" });
  expect(await versionsFor(bob, post)).toEqual(["About Carol", "@bob look"]);
  await alice.request("PUT", `/api/v1/statuses/${post.id}`, { status: "@carol look" });
  expect(await versionsFor(carol, post)).toEqual(["@carol look"]);
});

test("an activity for everyone names a private post of its own actor, and does not carry it", async () => {
  const { server, peer, alice, hale, outbox } = await setUp();
  await hale.send(server, { type: "Follow", object: alice.uri });
  const { object } = (await outbox({ type: "Note", content: "hush", to: [alice.uri] })).body;
  await outbox({ type: "View", object, to: [PUBLIC], cc: [`${alice.uri}/followers`] });
  await outbox({ type: "Listen", object, to: [hale.uri] });
  await settle(server);
  const sent = peer.received.slice(1).filter(({ type }) => type !== "Update");
  expect(sent.map((each) => each.object)).toEqual([object.id, object.id]);
  expect(JSON.stringify(peer.received)).not.toContain("hush");
});

test("a waiting version is judged by its own audience, when the post has been opened up since", async () => {
  const { clock, server, peer, alice, hale, outbox, sent } = await setUp();
  await hale.send(server, { type: "Follow", object: alice.uri });
  await settle(server);
  peer.routes["/inbox"] = 503;
  const post = await say(alice, "hush", { visibility: "private" });
  await settle(server);
  await server.relationships.removeFollower(alice.id, await alice.idOf(hale));
  const object = { id: post.uri, content: "For all", contentMap: null, to: [PUBLIC, hale.uri] };
  await outbox({ type: "Update", object });
  peer.routes["/inbox"] = 202;
  clock.advance(60 * SECOND);
  expect([await sent("Create"), await sent("Update")].map(({ length }) => length)).toEqual([0, 1]);
});

test("a report does not show admins what a private post says later", async () => {
  const { clock, server, alice, hale } = await setUp();
  const admin = await server.user("admin", { admin: true });
  const post = await say(alice, `@${hale.handle} rude`, { visibility: "direct" });
  await hale.send(server, { type: "Flag", object: [alice.uri, post.uri] });
  const reports = async () => (await admin.request("GET", "/api/v1/admin/reports")).text;
  expect(await reports()).toContain("rude");
  clock.advance(SECOND);
  await alice.request("PUT", `/api/v1/statuses/${post.id}`, { status: "hush" });
  expect(await reports()).not.toContain("hush");
});

test("a post that is opened up does not show what it said before", async () => {
  const { server, alice, outbox } = await setUp();
  const post = await say(alice, "First secret", { visibility: "direct" });
  await alice.request("PUT", `/api/v1/statuses/${post.id}`, { status: "Second secret" });
  await outbox({
    type: "Update",
    object: { id: post.uri, content: "For all", contentMap: null, to: PUBLIC },
  });
  const { body } = await server.request("GET", `/api/v1/statuses/${post.id}/history`);
  expect(body.map(({ content }) => content)).toEqual(["For all"]);
});

test("a report from another server brings admins only the posts that it could read", async () => {
  const { server, alice, hale } = await setUp();
  const admin = await server.user("admin", { admin: true });
  const told = await say(alice, `@${hale.handle} rude`, { visibility: "direct" });
  const secret = await say(alice, "@admin hush", { visibility: "direct" });
  await hale.send(server, { type: "Flag", object: [alice.uri, told.uri, secret.uri] });
  const [report] = (await admin.request("GET", "/api/v1/admin/reports")).body;
  expect(report.statuses.map(({ id }) => id)).toEqual([told.id]);
  expect((await admin.request("GET", `/api/v1/statuses/${told.id}`)).status).toBe(404);
});

test("a post that waits is withheld from a server whose reader has gone, and its author is told", async () => {
  const { clock, server, peer, alice, hale, grub, sent, deliveries } = await setUp();
  const follows = [];
  for (const fan of [hale, grub])
    follows.push((await fan.send(server, { type: "Follow", object: alice.uri })).activity);
  await settle(server);
  const first = await say(alice, "One", { visibility: "private" });
  await server.relationships.removeFollower(alice.id, await alice.idOf(grub));
  await grub.send(server, { type: "Undo", object: follows[1] });
  expect(await sent("Create")).toMatchObject([{ object: { id: first.uri } }]);

  peer.routes["/inbox"] = 503;
  const second = await say(alice, "Two", { visibility: "private" });
  await settle(server);
  await server.relationships.removeFollower(alice.id, await alice.idOf(hale));
  peer.routes["/inbox"] = 202;
  clock.advance(60 * SECOND);
  expect([await sent("Create"), await sent("Reject")].map(({ length }) => length)).toEqual([1, 2]);
  expect(await deliveries(second)).toMatchObject([
    { state: "failed", last_error: "Nobody there may read it any more" },
  ]);
});
