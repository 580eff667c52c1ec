import { expect, test } from "vitest";
import { BATCH_SIZE } from "../../../src/features/relationships/commands/followers.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";

test("a domain is taken as people type it", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const spellings = [
    "Bücher.Example",
    " https://xn--bcher-kva.example/@someone?x=1 ",
    "BÜCHER.example.",
    "@me@bücher.example",
  ];
  for (const domain of spellings) await alice.masto.v1.domainBlocks.create({ domain });
  expect(await alice.masto.v1.domainBlocks.list()).toEqual(["xn--bcher-kva.example"]);
  await alice.masto.v1.domainBlocks.remove({ domain: spellings[2] });
  expect(await alice.masto.v1.domainBlocks.list()).toEqual([]);
  for (const domain of ["", "not a domain", server.host]) {
    expect((await alice.request("POST", "/api/v1/domain_blocks", { domain })).status).toBe(422);
  }
});

test("severing cuts follows and requests both ways, and records them with their options", async () => {
  const [a, b] = [await startServer(), await startServer()];
  const [alice, neighbour] = [await a.user("alice"), await a.user("neighbour")];
  const [bob, carol] = [await b.user("bob"), await b.user("carol", { locked: true })];
  const [bobId, carolId] = [await alice.idOf(bob), await alice.idOf(carol)];
  await a.relationships.follow(alice.id, bobId, {
    reblogs: false,
    notify: true,
    languages: ["de"],
  });
  for (const [follower, followed] of [
    [alice, carol],
    [bob, alice],
    [neighbour, bob],
  ])
    await follow(follower, followed);
  const preview = await alice.request("GET", `/api/v1/domain_blocks/preview?domain=${b.host}`);
  expect(preview.body).toEqual({ following_count: 1, followers_count: 1 });

  await alice.masto.v1.domainBlocks.create({ domain: b.url });
  await settle(a, b);
  const [aliceThere] = [await bob.idOf(alice)];
  expect(await b.relationships.get(bob.id, aliceThere)).toMatchObject({
    following: false,
    followedBy: false,
    blockedBy: false,
  });
  expect((await b.relationships.incomingRequests(carol.id)).items).toEqual([]);
  expect((await a.relationships.get(neighbour.id, bobId)).following).toBe(true);

  const [severance] = (await alice.request("GET", "/api/kith/v1/severances")).body;
  expect(severance).toMatchObject({
    type: "user_domain_block",
    target_name: b.host,
    followers_count: 1,
    following_count: 1,
    acknowledged_at: null,
  });
  const path = `/api/kith/v1/severances/${severance.id}`;
  const cut = (await alice.request("GET", `${path}/relationships`)).body;
  expect(cut).toHaveLength(3);
  expect(cut).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        account: expect.objectContaining({ id: bobId }),
        direction: "following",
        reblogs: false,
        notify: true,
        languages: ["de"],
      }),
      expect.objectContaining({
        account: expect.objectContaining({ id: carolId }),
        direction: "following",
        accepted: false,
      }),
      expect.objectContaining({
        account: expect.objectContaining({ id: bobId }),
        direction: "follower",
      }),
    ]),
  );
  expect((await neighbour.request("GET", `${path}/relationships`)).status).toBe(404);
  expect((await neighbour.request("POST", `${path}/acknowledge`)).status).toBe(404);
  expect((await alice.request("POST", `${path}/acknowledge`)).body.acknowledged_at).toEqual(
    expect.any(String),
  );

  await expect(a.relationships.follow(alice.id, bobId)).rejects.toMatchObject({
    code: "domain_blocked",
  });
  await follow(bob, alice);
  expect(await b.relationships.get(bob.id, aliceThere)).toMatchObject({
    following: false,
    requested: false,
  });
});

test("more followers than fit a transaction are all cut, and all accepted on unlocking", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const alice = await server.user("alice", { locked: true });
  const total = BATCH_SIZE + 5;
  for (let n = 0; n < total; n++)
    await (await peer.actor(`fan${n}`)).send(server, { type: "Follow", object: alice.uri });
  await server.accounts.update(alice.id, { locked: false });
  await server.jobs.runDue();
  expect((await server.relationships.counts(alice.id)).followers).toBe(total);
  const { severanceId = "" } = await server.relationships.blockDomain(alice.id, peer.host);
  await server.jobs.runDue();
  expect((await server.relationships.counts(alice.id)).followers).toBe(0);
  expect((await server.relationships.severance(alice.id, severanceId)).followersCount).toBe(total);
});

test("a pause tells the domain nothing, counts its withdrawals, and gives everything else back", async () => {
  const [a, b] = [await startServer(), await startServer()];
  const alice = await a.user("alice");
  const [bob, leaver, dropped] = [
    await b.user("bob"),
    await b.user("leaver"),
    await b.user("dropped"),
  ];
  for (const other of [bob, leaver, dropped]) {
    await follow(alice, other);
    await follow(other, alice);
  }
  const aliceThere = await bob.idOf(alice);
  const handles = async (side: "followers" | "following") =>
    (await a.relationships[side](alice.id)).items.map(({ username }) => username).sort();

  await alice.request("POST", "/api/v1/domain_blocks", { domain: b.host, mode: "pause" });
  await a.posts.create(alice.id, { text: `While paused @${bob.handle}` });
  await a.relationships.unfollow(alice.id, await alice.idOf(dropped));
  await b.relationships.unfollow(leaver.id, aliceThere);
  await settle(a, b);
  expect((await b.posts.ofAccount(bob.id, aliceThere)).items).toEqual([]);
  expect(await b.relationships.get(dropped.id, aliceThere)).toMatchObject({
    following: true,
    followedBy: true,
  });
  expect([await handles("followers"), await handles("following")]).toEqual([[], []]);
  expect((await alice.request("GET", "/api/kith/v1/domain_blocks")).body).toMatchObject([
    { domain: b.host, mode: "pause" },
  ]);
  expect((await a.relationships.severances(alice.id)).items).toEqual([]);

  await alice.masto.v1.domainBlocks.remove({ domain: b.host });
  await a.posts.create(alice.id, { text: "Back again", visibility: "private" });
  await settle(a, b);
  expect([await handles("followers"), await handles("following")]).toEqual([
    ["bob", "dropped"],
    ["bob", "leaver"],
  ]);
  expect((await b.relationships.get(dropped.id, aliceThere)).followedBy).toBe(false);
  expect((await b.posts.ofAccount(bob.id, aliceThere)).items).toMatchObject([
    { content: "<p>Back again</p>" },
  ]);
});
