import { expect, test } from "vitest";
import { SECOND } from "../../../src/base/clock.js";
import { copyOf, deliver, say } from "../../features/posts/support.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle } from "../../support/server.js";
import { setUp } from "./scene.js";

test("a post is not addressed to an account that its author blocks, and says so", async () => {
  const { server, peer, alice, hale, grub, block, sent, outbox, deliveries } = await setUp();
  const heckle = await copyOf(alice, await deliver(grub, server));
  const earlier = await say(alice, `@${hale.handle} @${grub.handle}`, { visibility: "private" });
  await settle(server);
  await block(grub);
  peer.received.length = 0;

  const post = await say(alice, `@${hale.handle} avoid @${grub.handle}`, { visibility: "private" });
  await say(alice, `@${hale.handle} see this`, { in_reply_to_id: heckle.id });
  await alice.request("PUT", `/api/v1/statuses/${earlier.id}`, { status: `@${hale.handle} new` });
  const tag = [{ type: "Mention", href: grub.uri }];
  await outbox({ type: "Note", content: "Hi", to: [PUBLIC, hale.uri], bcc: grub.uri, tag });
  await server.federation.engine.post(alice.uri, { type: "Note", to: [hale.uri, grub.uri] });

  const activities = [...(await sent("Create")), ...(await sent("Update"))];
  expect(activities).toHaveLength(5);
  expect(JSON.stringify(activities)).not.toContain(grub.uri);
  expect(post.mentions.map(({ acct }) => acct)).toEqual([hale.handle]);
  for (const each of [post, earlier]) {
    expect(await deliveries(each)).toMatchObject([
      {
        state: "failed",
        last_error: expect.stringContaining(`@${grub.handle} cannot be reached: you block`),
      },
    ]);
  }
});

test("an unknown account on a blocked domain is not addressed either", async () => {
  const { server, peer, alice, hale, outbox } = await setUp();
  await server.relationships.blockDomain(alice.id, peer.host);
  const { body } = await outbox({ type: "Note", content: "Hi", to: [PUBLIC, hale.uri] });
  await settle(server);
  expect([body.to, body.object.to, peer.requests]).toEqual([[PUBLIC], [PUBLIC], []]);
});

test("a recipient that is unknown or cut off refuses a direct post, and shows for any other", async () => {
  const { server, peer, alice, hale, grub, block, outbox, deliveries } = await setUp();
  const far = await startPeer();
  const [paused, suspended] = [await far.actor("paused"), await peer.actor("suspended")];
  await Promise.all([paused, suspended].map(alice.idOf));
  await server.moderation.domains.set(null, far.host, { action: "pause" });
  await server.moderation.accounts.suspend(null, await alice.idOf(suspended));
  await block(grub);
  await server.user("bob");
  const nobody = { handle: `nobody@${peer.host}`, uri: `${peer.origin}/users/nobody` };
  const typo = { handle: "bbo", uri: `${server.url}/users/bbo` };
  const faulty = { handle: `bob!x@${peer.host}`, uri: `bob@${peer.host}` };

  for (const { handle, uri } of [nobody, typo, faulty, paused, suspended, grub]) {
    const status = `@${hale.handle} @${handle} hello`;
    const direct = await alice.request("POST", "/api/v1/statuses", {
      status,
      visibility: "direct",
    });
    expect([direct.status, direct.body.error]).toEqual([
      422,
      expect.stringContaining(`@${handle} cannot`),
    ]);
    const posted = await outbox({ type: "Note", content: "Hi", to: [hale.uri, uri] });
    expect([posted.status, posted.body.code], uri).toEqual([422, "unreachable_mention"]);

    const post = await say(alice, status);
    await settle(server);
    expect((await deliveries(post))[0]).toMatchObject({
      state: "failed",
      last_error: expect.stringContaining(`@${handle} cannot`),
    });
    await alice.request("PUT", `/api/v1/statuses/${post.id}`, { status: `@${hale.handle} hello` });
    await settle(server);
    expect(await deliveries(post)).toMatchObject([{ server: peer.host, state: "delivered" }]);
  }

  const { body } = await outbox({ type: "Note", content: "Hi", to: [PUBLIC, nobody.uri] });
  await settle(server);
  expect(await deliveries(await copyOf(alice, body.object))).toMatchObject([
    { server: peer.host, state: "failed", last_error: expect.stringContaining(nobody.uri) },
  ]);
});

test("a remote handle with + in it reaches its owner, and not a local namesake", async () => {
  const { server, peer, alice, sent } = await setUp();
  const [bob, remote] = [await server.user("bob"), await peer.actor("bob+work")];
  const post = await say(alice, `@${remote.handle} for you`, { visibility: "direct" });
  expect((await bob.request("GET", `/api/v1/statuses/${post.id}`)).status).toBe(404);
  expect(await sent("Create")).toMatchObject([{ to: [remote.uri] }]);
});

test("a blocked account's later replies are not under the blocker's post, at any depth", async () => {
  const { clock, server, alice, hale, grub, block, thread } = await setUp();
  const carol = await server.user("carol");
  const post = await say(alice, "root");
  const reply = (from, content: string, to) =>
    deliver(from, server, { content, inReplyTo: to.uri ?? to.id });
  const [early, civil] = [await reply(grub, "early", post), await reply(hale, "civil", post)];
  await block(grub);
  const [late, deep] = [await reply(grub, "late", post), await reply(grub, "deep", civil)];
  await reply(hale, "under deep", deep);
  await settle(server);

  const count = async () => (await copyOf(carol, post)).replies_count;
  for (const reader of [server, carol])
    expect(await thread(post, reader)).toEqual([[], ["early", "civil"]]);
  expect(await count()).toBe(2);
  expect(
    (await server.request("GET", post.url, undefined, { accept: "text/html" })).text,
  ).not.toMatch(/\b(late|deep)\b/);
  expect((await server.request("GET", `${post.uri}/replies`)).body.totalItems).toBe(2);
  expect(await thread(await copyOf(carol, civil))).toEqual([["root"], []]);
  expect(await thread(await copyOf(carol, late))).toEqual([[], []]);
  expect(await thread(await copyOf(carol, deep))).toEqual([["civil"], ["under deep"]]);

  const updated = new Date(clock.now() + SECOND).toISOString();
  await grub.send(server, { type: "Update", object: { ...early, content: "abuse", updated } });
  expect([await thread(post), await count()]).toEqual([[[], ["civil"]], 1]);
  expect((await server.request("GET", `${post.uri}/replies`)).body.totalItems).toBe(1);
});

test("nor does a private reply that is opened up after the block", async () => {
  const { clock, server, alice, grub, block, thread } = await setUp();
  const post = await say(alice, "root");
  const reply = await deliver(grub, server, { inReplyTo: post.uri, to: [alice.uri] });
  await block(grub);
  const updated = new Date(clock.now()).toISOString();
  await grub.send(server, { type: "Update", object: { ...reply, to: [PUBLIC], updated } });
  expect([await thread(post), (await copyOf(alice, post)).replies_count]).toEqual([[[], []], 0]);
  expect((await server.request("GET", `${post.uri}/replies`)).body.totalItems).toBe(0);
});

test("so it is with a blocked domain", async () => {
  const { clock, server, peer, alice, grub, thread } = await setUp();
  const post = await say(alice, "root");
  const middle = await say(await server.user("carol"), "middle", { in_reply_to_id: post.id });
  await server.relationships.blockDomain(alice.id, peer.host);
  clock.advance(SECOND);
  for (const { uri } of [post, middle]) await deliver(grub, server, { inReplyTo: uri });
  expect(await thread(post)).toEqual([[], ["middle"]]);
});

test("replies that a reader may not see take no room from those that they may", async () => {
  const { server, alice, hale, grub, thread } = await setUp();
  const post = await say(alice, "root");
  let hidden: { id: string };
  for (let count = 0; count < 61; count++)
    hidden = await deliver(grub, server, { inReplyTo: post.uri, to: [grub.uri] });
  await deliver(hale, server, { content: "below a hidden one", inReplyTo: hidden.id });
  await deliver(hale, server, { content: "open", inReplyTo: post.uri });
  expect(await thread(post)).toEqual([[], ["below a hidden one", "open"]]);
});

test("the outbox refuses a reply that the API would", async () => {
  const { server, alice, block, outbox } = await setUp();
  const mal = await server.user("mal");
  const [post, secret] = [
    await say(alice, "Hi"),
    await say(alice, "Hush", { visibility: "direct" }),
  ];
  const note = { type: "Note", content: "Abuse", to: PUBLIC };
  expect((await outbox({ ...note, inReplyTo: secret.uri }, mal)).status).toBe(404);
  await block(mal);
  expect((await outbox({ ...note, inReplyTo: post.uri }, mal)).status).toBe(404);
  const { id } = (await outbox(note, mal)).body.object;
  expect((await outbox({ type: "Update", object: { id, inReplyTo: post.uri } }, mal)).status).toBe(
    404,
  );
});

test("an activity leaves the outbox with the one type that was checked", async () => {
  const { hale, outbox, sent } = await setUp();
  await outbox({ type: ["Activity", "Listen", "Block", "ex:Odd"], object: hale.uri, to: hale.uri });
  await outbox({ type: ["Listen", "Delete"], object: hale.uri, to: hale.uri });
  expect(await sent("Listen")).toHaveLength(1);
  const { body } = await outbox({ type: ["Listen", "Block", "ex:Odd"], object: hale.uri });
  expect(body.type).toEqual(["Listen", "ex:Odd"]);
});

test("only answers to a member's posts are forwarded to her followers", async () => {
  const { server, peer, alice, hale } = await setUp();
  const eve = await (await startPeer()).actor("eve");
  await hale.send(server, { type: "Follow", object: alice.uri });
  const [post, direct] = [
    await say(alice, "Hi"),
    await say(alice, `@${eve.handle} hush`, { visibility: "direct" }),
  ];
  const closed = await say(alice, "Followers only", { visibility: "private" });
  await settle(server);
  peer.received.length = 0;

  const to = [PUBLIC, `${alice.uri}/followers`];
  await deliver(eve, server, { to, tag: [{ type: "Mention", href: alice.uri }] });
  await deliver(eve, server, { to, tag: [post.uri] });
  for (const { uri } of [direct, closed]) await deliver(eve, server, { to, inReplyTo: uri });
  for (const type of ["Like", "Announce", "Listen"])
    await eve.send(server, { type, object: post.uri, to });
  const reply = () => eve.note({ to, inReplyTo: post.uri });
  await eve.send(server, { type: "Create", object: [reply(), eve.note()], to });
  await eve.send(server, { type: ["Create", "Announce"], object: reply(), to });
  const answer = await deliver(eve, server, { to, inReplyTo: post.uri });
  await settle(server);
  await eve.send(server, { type: "Delete", object: answer.id, to });
  await settle(server);
  expect(peer.received).toMatchObject([{ object: { id: answer.id } }, { type: "Delete" }]);
});

test("a reply to both authors' followers is forwarded, unless it copies a private post", async () => {
  const { server, peer, alice, hale } = await setUp();
  const eve = await (await startPeer()).actor("eve");
  await hale.send(server, { type: "Follow", object: alice.uri });
  const post = await say(alice, "Hi");
  const direct = await say(alice, `@${eve.handle} hush`, { visibility: "direct" });
  await settle(server);
  peer.received.length = 0;

  const reply = { inReplyTo: post.uri, to: [`${eve.uri}/followers`, `${alice.uri}/followers`] };
  const answer = await deliver(eve, server, reply);
  await deliver(eve, server, { ...reply, context: { id: direct.uri, content: "hush" } });
  await settle(server);
  expect(peer.received).toMatchObject([{ object: { id: answer.id } }]);
});

test("an id that leads nowhere refuses a direct post or its edit, and shows for any other", async () => {
  const { server, alice, hale, outbox, deliveries } = await setUp();
  const { id } = (await outbox({ type: "Note", content: "Hi", to: [hale.uri] })).body.object;
  for (const uri of ["bob", `${alice.uri}/nonsense`, `${server.url}/users/bbo`, id]) {
    const to = [hale.uri, uri];
    for (const posted of [
      { type: "Note", content: "Hi", to },
      { type: "Update", object: { id, to } },
    ]) {
      const { status, body } = await outbox(posted);
      expect([status, body.error]).toEqual([422, expect.stringContaining(`${uri} cannot`)]);
    }
    const open = await outbox({ type: "Note", content: "Hi", to: [PUBLIC, uri] });
    expect(await deliveries(await copyOf(alice, open.body.object))).toMatchObject([
      { state: "failed", last_error: expect.stringContaining(`${uri} cannot`) },
    ]);
  }
  const circle = (await outbox({ type: "Collection", items: [hale.uri] })).body.object;
  const to = [circle.id, `${alice.uri}/following`];
  expect((await outbox({ type: "Note", content: "Hi", to })).status).toBe(201);
});
