import { expect, test } from "vitest";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

const ROUNDS = 25;

/** Two nodes on one database, so that nothing in one process can keep the commands apart. */
async function twoNodes() {
  const one = await startServer();
  const other = await startServer({ config: one.config });
  const expectTrueCounts = async (...ids: string[]) => {
    const follows = await one.db.query
      .selectFrom("follows")
      .selectAll()
      .where("accepted", "=", true)
      .execute();
    for (const id of ids) {
      expect(await one.relationships.counts(id)).toEqual({
        followers: follows.filter((row) => row.followed_id === id).length,
        following: follows.filter((row) => row.follower_id === id).length,
      });
    }
  };
  return { one, other, expectTrueCounts };
}

/** Runs them at once, starting with another each round, and gives the codes of those refused. */
async function race(round: number, ...commands: (() => Promise<unknown>)[]) {
  const results = await Promise.allSettled(
    (round % 2 ? commands.reverse() : commands).map((run) => run()),
  );
  return results.flatMap((result) =>
    result.status === "rejected" ? (result.reason.code ?? result.reason) : [],
  );
}

test("a follow that races a block never stands beside it", async () => {
  const { one, other, expectTrueCounts } = await twoNodes();
  const [alice, bob] = [await one.user("alice"), await one.user("bob")];
  for (let round = 0; round < ROUNDS; round++) {
    const refused = await race(
      round,
      () => one.relationships.follow(alice.id, bob.id),
      () => one.relationships.follow(bob.id, alice.id),
      () => other.relationships.block(bob.id, alice.id),
    );
    expect(["blocked_by", "blocking"]).toEqual(expect.arrayContaining(refused));
    expect(await one.relationships.get(bob.id, alice.id)).toMatchObject({
      blocking: true,
      following: false,
      followedBy: false,
    });
    await expectTrueCounts(alice.id, bob.id);
    await one.relationships.unblock(bob.id, alice.id);
  }
});

test("follows at once count once each", async () => {
  const { one, other, expectTrueCounts } = await twoNodes();
  const [alice, bob, carol] = [
    await one.user("alice"),
    await one.user("bob"),
    await one.user("carol"),
  ];
  for (let round = 0; round < ROUNDS; round++) {
    const both = (command: "follow" | "unfollow") =>
      [alice, carol].flatMap(({ id }) =>
        [one, other].map((node) => () => node.relationships[command](id, bob.id)),
      );
    expect(await race(round, ...both("follow"))).toEqual([]);
    expect((await one.relationships.counts(bob.id)).followers).toBe(2);
    expect(await race(round, ...both("unfollow"))).toEqual([]);
    await expectTrueCounts(alice.id, bob.id, carol.id);
  }
  expect(
    (await one.relationships.stats(bob.id)).days.reduce((sum, day) => sum + day.gained, 0),
  ).toBe(2 * ROUNDS);
});

test("an acceptance that races a withdrawal leaves no follow", async () => {
  const { one, other, expectTrueCounts } = await twoNodes();
  const [alice, bob] = [await one.user("alice"), await one.user("bob", { locked: true })];
  for (let round = 0; round < ROUNDS; round++) {
    await one.relationships.follow(alice.id, bob.id);
    const refused = await race(
      round,
      () => one.relationships.accept(bob.id, alice.id),
      () => other.relationships.unfollow(alice.id, bob.id),
    );
    expect(["request_not_found"]).toEqual(expect.arrayContaining(refused));
    expect(await one.relationships.get(alice.id, bob.id)).toMatchObject({
      following: false,
      requested: false,
    });
    await expectTrueCounts(alice.id, bob.id);
  }
});

test("a request that races an unlocking is not left waiting", async () => {
  const { one, other } = await twoNodes();
  const [alice, bob] = [await one.user("alice"), await one.user("bob")];
  for (let round = 0; round < ROUNDS; round++) {
    await one.accounts.update(bob.id, { locked: true });
    const unlock = () => other.accounts.update(bob.id, { locked: false });
    expect(await race(round, () => one.relationships.follow(alice.id, bob.id), unlock)).toEqual([]);
    expect(await one.relationships.get(alice.id, bob.id)).toMatchObject({ following: true });
    await one.relationships.unfollow(alice.id, bob.id);
  }
});

test("a remote Follow that races a domain block is never left standing", async () => {
  const { one, other, expectTrueCounts } = await twoNodes();
  const peer = await startPeer();
  const [alice, eve] = [await one.user("alice"), await peer.actor("eve")];
  const eveId = await alice.idOf(eve);
  for (let round = 0; round < ROUNDS; round++) {
    const follow = () => eve.send(one, { type: "Follow", object: alice.uri });
    expect(
      await race(round, follow, () => other.relationships.blockDomain(alice.id, peer.host)),
    ).toEqual([]);
    expect(await one.relationships.get(alice.id, eveId)).toMatchObject({ followedBy: false });
    await expectTrueCounts(alice.id, eveId);
    await one.relationships.unblockDomain(alice.id, peer.host);
  }
  await settle(one);
  expect(peer.received.filter(({ type }) => type === "Reject")).toHaveLength(ROUNDS);
});
