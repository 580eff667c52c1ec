import { expect, test } from "vitest";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";
import { copyOf, deliver, say, twoServers } from "./support.js";

const get = async (user, path: string) => (await user.request("GET", `/api/v1/${path}`)).body;
const rule = (always: string[], with_approval: string[] = []) => ({
  interaction_policy: { can_reply: { always, with_approval } },
});
const answers = async (user, post) =>
  (await get(user, `statuses/${(await copyOf(user, post)).id}/context`)).descendants.map(
    ({ uri }) => uri,
  );
const reply = async (user, post, text = "Well") =>
  say(user, text, { in_reply_to_id: (await copyOf(user, post)).id });

test("only those whom the author names may reply, here and from elsewhere", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [ann, fan, named, stranger] = await Promise.all(
    ["ann", "fan", "named", "stranger"].map((name) => server.user(name)),
  );
  const eve = await peer.actor("eve");
  await follow(fan, ann);
  await ann.request("PATCH", "/api/v1/interaction_policies/defaults", {
    public: rule(["followers"]).interaction_policy,
  });
  const post = await say(ann, "@named Rye");
  expect((await get(fan, `statuses/${post.id}`)).interaction_policy.can_reply.always).toEqual([
    "author",
    "mentioned",
    "followers",
    "me",
  ]);
  await expect(reply(stranger, post)).rejects.toThrow("does not let you reply");
  const allowed = [await reply(fan, post), await reply(named, post)];
  expect((await server.request("GET", allowed[0].uri)).body.approvedBy).toContain(ann.uri);

  const mention = { inReplyTo: post.uri, tag: { type: "Mention", href: ann.uri } };
  const [open, direct] = [
    await deliver(eve, server, mention),
    await deliver(eve, server, { ...mention, to: [ann.uri], cc: [] }),
  ];
  await settle(server);
  expect(peer.received).toMatchObject([{ type: "Reject", object: open.id }]);
  expect(await answers(ann, post)).toEqual(allowed.map(({ uri }) => uri));
  expect([await copyOf(ann, open), (await copyOf(ann, direct)).in_reply_to_id]).toEqual([
    undefined,
    null,
  ]);
  expect(
    JSON.stringify((await server.request("GET", `${post.uri}/replies?page=true`)).body),
  ).not.toContain(open.id);
  await expect(
    say(ann, "x", { interaction_policy: { can_reblog: { always: ["author"] } } }),
  ).rejects.toThrow("can_reblog");
});

test("a reply that needs approval reaches nobody else until it has it", async () => {
  const { a, b, alice, bob } = await twoServers();
  const c = await startServer();
  const [carol, neighbour] = [await c.user("carol"), await a.user("neighbour")];
  for (const each of [alice, bob]) await follow(carol, each);
  const post = await say(bob, "Rye", rule([], ["public"]));
  await settle(a, b, c);
  const [good, bad] = [await reply(alice, post), await reply(alice, post, "Boo")];
  expect(good).toMatchObject({ visibility: "public", pending_approval: true });
  await alice.request("PUT", `/api/v1/statuses/${good.id}`, { status: "Very well" });
  await settle(a, b, c);
  for (const user of [carol, neighbour]) expect(await copyOf(user, good)).toBeUndefined();
  expect((await a.request("GET", good.uri)).status).toBe(404);
  expect((await get(bob, `statuses/${post.id}`)).replies_count).toBe(0);

  const [second, first] = await get(bob, "interaction_requests");
  expect(first.reply.content).toContain("Very well");
  await bob.request("POST", `/api/v1/interaction_requests/${first.id}/authorize`);
  await bob.request("POST", `/api/v1/interaction_requests/${second.id}/reject`);
  await settle(a, b, c);
  for (const user of [bob, carol, neighbour]) expect(await answers(user, post)).toEqual([good.uri]);
  expect((await get(carol, "timelines/home"))[0]).toMatchObject({
    uri: good.uri,
    visibility: "public",
  });
  expect(await get(bob, "interaction_requests")).toEqual([]);
  const deliveries = (await alice.request("GET", `/api/kith/v1/statuses/${bad.id}/deliveries`))
    .body;
  expect(JSON.stringify(deliveries)).toContain("declined your reply");
});

test("a follower's reply is approved at once, and a like approves a stranger's", async () => {
  const { a, b, alice, bob } = await twoServers();
  const [stranger, reader] = [await b.user("stranger"), await b.user("reader")];
  const post = await say(bob, "Rye", rule(["followers"], ["public"]));
  await settle(a, b);
  const [followers, strangers] = [await reply(alice, post), await reply(stranger, post)];
  await reply(stranger, strangers, "And more");
  await settle(a, b);
  expect((await copyOf(alice, followers)).pending_approval).toBeUndefined();
  expect(await answers(reader, post)).toEqual([followers.uri]);
  expect((await get(bob, "notifications?types[]=mention"))[0].status.id).toBe(strangers.id);
  await bob.request("POST", `/api/v1/statuses/${strangers.id}/favourite`);
  expect(await answers(reader, post)).toHaveLength(3);
});

test("another server's policy holds for members, and for third servers", async () => {
  const [server, home, away] = [await startServer(), await startPeer(), await startPeer()];
  const [ann, gts, eve] = [
    await server.user("ann"),
    await home.actor("gts"),
    await away.actor("eve"),
  ];
  await eve.send(server, { type: "Follow", object: ann.uri });
  const nobody = { always: [gts.uri] };
  const interactionPolicy = {
    canReply: nobody,
    canLike: nobody,
    canAnnounce: { ...nobody, approvalRequired: [PUBLIC] },
  };
  const note = await deliver(gts, server, { interactionPolicy });
  const { id } = await copyOf(ann, note);
  await deliver(eve, server, { inReplyTo: note.id, approvedBy: note.id });
  await eve.send(server, { type: "Announce", object: note.id, to: PUBLIC });
  await settle(server);
  expect(await get(ann, `statuses/${id}`)).toMatchObject({ replies_count: 0, reblogs_count: 0 });
  expect((await ann.request("POST", `/api/v1/statuses/${id}/favourite`)).status).toBe(403);

  away.received.length = 0;
  await ann.request("POST", `/api/v1/statuses/${id}/reblog`);
  await settle(server);
  expect([home.received.map(({ type }) => type), away.received]).toEqual([["Announce"], []]);
  await gts.send(server, {
    type: "Accept",
    object: home.received[0].id,
    result: `${gts.uri}/approvals/1`,
  });
  await settle(server);
  expect(away.received).toMatchObject([
    { id: home.received[0].id, approvedBy: `${gts.uri}/approvals/1` },
  ]);
});

test("a held reply is told of whatever the policy for strangers, says what it is, and never waits for nothing", async () => {
  const server = await startServer();
  const [ann, stranger] = [await server.user("ann"), await server.user("stranger")];
  await ann.request("PATCH", "/api/v2/notifications/policy", { for_private_mentions: "drop" });
  const post = await say(ann, "Rye", {
    interaction_policy: { can_reply: { manual_approval: ["public"] } },
  });
  const held = await reply(stranger, post);
  expect((await get(ann, "notifications"))[0].status.content).toContain("waits for approval");
  await say(ann, "@stranger No", { in_reply_to_id: held.id, visibility: "direct" });
  expect((await server.request("GET", `/api/v1/statuses/${held.id}`)).status).toBe(404);
  await ann.request("DELETE", `/api/v1/statuses/${post.id}`);
  expect(await get(stranger, `statuses/${held.id}`)).toMatchObject({
    pending_approval: false,
    content: expect.stringContaining("not approved"),
  });
});

test("a policy that restricts nothing is none, in either spelling", async () => {
  const ann = await (await startServer()).user("ann");
  const open = await say(ann, "Rye", {
    interaction_policy: { can_reply: { automatic_approval: ["public"] } },
  });
  const readers = { always: ["author", "followers", "mentioned"] };
  const interaction_policy = {
    can_reply: readers,
    can_favourite: readers,
    can_reblog: { always: ["author"] },
  };
  const closed = await say(ann, "Hush", { visibility: "private", interaction_policy });
  expect([open.interaction_policy, closed.interaction_policy]).toEqual([undefined, undefined]);
});

test("the author's Accept lets a third server's reply in, though it comes first", async () => {
  const [server, home, away] = [await startServer(), await startPeer(), await startPeer()];
  const [ann, gts, eve] = [
    await server.user("ann"),
    await home.actor("gts"),
    await away.actor("eve"),
  ];
  const note = await deliver(gts, server, {
    interactionPolicy: { canReply: { approvalRequired: PUBLIC } },
  });
  const [good, bad] = [eve.note({ inReplyTo: note.id }), eve.note({ inReplyTo: note.id })];
  await gts.send(server, { type: "Accept", object: good.id, target: note.id });
  await eve.send(server, { type: "Accept", object: bad.id, target: note.id });
  for (const object of [good, bad]) await eve.send(server, { type: "Create", object });
  expect(await answers(ann, note)).toEqual([good.id]);
});
