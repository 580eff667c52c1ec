import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { settle } from "../../support/server.js";
import { BOTH_WAYS, lossesOf, PRIVATE, setUp } from "./support.js";

const sent = (peer) =>
  peer.received.splice(0).map(({ type, object }) => [type, object.type, object.id]);

describe.each(BOTH_WAYS)("from %s to %s", (version, dialect) => {
  test("relationships are as they were, and end under the ids that they began with", async () => {
    const it = await setUp(version, dialect);
    const { between, peer, origin } = it;
    const alice = await it.member("alice", { locked: true });
    const bob = await it.member("bob", it.timedId());
    const [rita, asker, asked, foe, hater] = [
      await it.remote("rita"),
      await it.remote("asker"),
      await it.remote("asked", { locked: true }),
      await it.remote("foe"),
      await it.remote("hater"),
    ];
    const [followId, requestId, blockId] = [1, 2, 3].map(() => `${origin}/${randomUUID()}`);
    await between("follows", alice, rita, {
      uri: followId,
      show_reblogs: false,
      notify: true,
      languages: ["de"],
    });
    await between("follows", rita, alice, { uri: `${peer.origin}/1` });
    await between("follows", rita, bob, { uri: `${peer.origin}/2` });
    await between("follow_requests", asker, alice, { uri: `${peer.origin}/3` });
    await between("follow_requests", alice, asked, { uri: requestId });
    await between("blocks", alice, foe, { uri: blockId });
    await between("blocks", hater, alice, { uri: `${peer.origin}/4` });
    await between("mutes", alice, bob, {
      hide_notifications: false,
      expires_at: new Date(Date.now() + HOUR),
    });
    await between("account_notes", alice, rita, { comment: "Met at the fair" });
    await between("account_pins", alice, rita);
    await it.add("account_domain_blocks", { account_id: alice.id, domain: "disliked.test" });
    const list = await it.add("lists", {
      account_id: alice.id,
      title: "Friends",
      replies_policy: 1,
      exclusive: true,
    });
    await it.add("list_accounts", { list_id: list, account_id: rita.id });
    await it.adopt();
    const server = await it.serve();
    await settle(server);
    expect(peer.requests).toEqual([]);

    const { get, ids, request } = server.as(alice);
    const toward = async (other) => (await get(`v1/accounts/relationships?id[]=${other.id}`))[0];
    expect(await toward(rita)).toMatchObject({
      id: rita.id,
      following: true,
      followed_by: true,
      showing_reblogs: false,
      notifying: true,
      languages: ["de"],
      endorsed: true,
      note: "Met at the fair",
    });
    expect(await toward(bob)).toMatchObject({ muting: true, muting_notifications: false });
    expect(await toward(hater)).toMatchObject({ blocked_by: true });
    expect(await toward(asked)).toMatchObject({ requested: true, following: false });
    expect(await ids("v1/follow_requests")).toEqual([asker.id]);
    expect(await ids("v1/blocks")).toEqual([foe.id]);
    expect(await get("v1/domain_blocks")).toEqual(["disliked.test"]);
    expect(await get("v1/lists")).toMatchObject([
      { id: list, replies_policy: "followed", exclusive: true },
    ]);
    expect(await ids(`v1/lists/${list}/accounts`)).toEqual([rita.id]);
    expect(await get(`v1/accounts/${alice.id}`)).toMatchObject({
      followers_count: 1,
      following_count: 1,
    });

    await request("POST", `v1/follow_requests/${asker.id}/authorize`);
    await request("POST", `v1/accounts/${foe.id}/unblock`);
    await request("POST", `v1/accounts/${rita.id}/unfollow`);
    await settle(server);
    expect(sent(peer).sort()).toEqual([
      ["Accept", "Follow", `${peer.origin}/3`],
      ["Undo", "Block", blockId],
      ["Undo", "Follow", followId],
    ]);

    // Sent again under a new id, and then answered by its first alone.
    await server.healing.resend(alice.id, asked.id);
    await asked.send(server, { type: "Accept", object: requestId });
    await rita.send(
      { url: "", inbox: `${bob.uri}/inbox` },
      { type: "Undo", object: `${peer.origin}/2` },
    );
    await hater.send(server, {
      type: "Undo",
      object: { id: `${peer.origin}/4`, type: "Block", actor: hater.uri, object: alice.uri },
    });
    await settle(server);
    expect(await toward(asked)).toMatchObject({ following: true });
    expect(await toward(hater)).toMatchObject({ blocked_by: false });
    expect(await ids(`v1/accounts/${bob.id}/followers`)).toEqual([]);
  });
});

test("an account that Mastodon has twice is one here, with the relationships and posts of both", async () => {
  const it = await setUp();
  const [alice, bob] = [await it.member("alice"), await it.member("bob")];
  const rita = await it.remote("rita");
  const before = {
    ...rita,
    id: await it.add("accounts", { username: "was_rita", domain: it.peer.host, uri: rita.uri }),
  };
  const dead = {
    id: await it.add("accounts", {
      username: "dead",
      domain: "ostatus.test",
      uri: "acct:dead@ostatus.test",
    }),
  };
  for (const other of [before, rita, dead]) await it.between("follows", alice, other);
  await it.between("follow_requests", alice, before);
  await it.between("blocks", bob, before);
  const post = await it.post(before, "<p>Under the old name</p>", { visibility: PRIVATE });
  const losses = lossesOf(await it.adopt());

  const server = await it.serve();
  expect(await server.as(alice).ids(`v1/accounts/${alice.id}/following`)).toEqual([rita.id]);
  expect(await server.as(bob).ids("v1/blocks")).toEqual([rita.id]);
  expect(await server.as(alice).get(`v1/statuses/${post.id}`)).toMatchObject({
    account: { id: rita.id },
  });
  expect(losses).toMatch(/remote accounts 1: it is a second copy .* was_rita@/);
  expect(losses).toMatch(/remote accounts 1: it has no ActivityPub id .* dead@ostatus.test/);
  expect(losses).toMatch(/follows 1: it repeats another/);
  expect(losses).toMatch(/follows 1: its account is not carried/);
  expect(losses).toMatch(/follow requests 1: the follow that it asks for is there already/);
});

test("moves, aliases and severed follows are kept", async () => {
  const it = await setUp();
  const mover = await it.member("mover");
  const arrival = await it.member("arrival", { also_known_as: [mover.uri] });
  await it.query("update accounts set moved_to_account_id = $1 where id = $2", [
    arrival.id,
    mover.id,
  ]);
  const rita = await it.remote("rita");
  const event = {
    relationship_severance_event_id: await it.add("relationship_severance_events", {
      type: 1,
      target_name: it.peer.host,
    }),
  };
  const severance = await it.add("account_relationship_severance_events", {
    ...event,
    account_id: arrival.id,
    following_count: 1,
  });
  await it.add("severed_relationships", {
    ...event,
    local_account_id: arrival.id,
    remote_account_id: rita.id,
    direction: 1,
  });
  const server = await it.adopted();

  expect(await server.as(arrival).get(`v1/accounts/${mover.id}`)).toMatchObject({
    moved: { id: arrival.id },
  });
  expect(await server.document(mover.uri)).toMatchObject({ movedTo: arrival.uri });
  expect(await server.document(arrival.uri)).toMatchObject({ alsoKnownAs: [mover.uri] });
  await server.as(arrival).request("POST", `kith/v1/severances/${severance}/restore`);
  await settle(server);
  expect(it.peer.received).toMatchObject([
    { type: "Follow", actor: arrival.uri, object: rita.uri },
  ]);
});

test("a block outweighs a follow or a request, and the report says whose", async () => {
  const it = await setUp();
  const [alice, rita, asker] = [
    await it.member("alice"),
    await it.remote("rita"),
    await it.remote("asker"),
  ];
  const before = {
    id: await it.add("accounts", { username: "was_rita", domain: it.peer.host, uri: rita.uri }),
  };
  for (const other of [before, asker]) await it.between("blocks", alice, other);
  await it.between("follows", rita, alice);
  await it.between("follow_requests", asker, alice);
  const losses = lossesOf(await it.adopt());

  expect(losses).toContain(
    `follows 1: one of the two blocks the other rita@${it.peer.host} → alice`,
  );
  expect(losses).toContain(
    `follow requests 1: one of the two blocks the other asker@${it.peer.host} → alice`,
  );
});
