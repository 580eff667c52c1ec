import assert from "node:assert/strict";
import { createRandom } from "../random.js";
import { createJudge } from "./judge.js";
import { HOST, MEMBERS, openPeerWorld } from "./world.js";

const STEPS = 40;
const [SECOND, MINUTE] = [1000, 60_000];

/** Runs one seed between Kith and a model of `software`, and throws if a promise is broken. */
export async function simulateWithPeer(seed, software, { withoutRepair, trace, count }) {
  const random = createRandom(seed);
  Math.random = createRandom(~seed).next;
  const hidden = random.chance(0.25);
  trace(`${software}${hidden ? ", with hidden lists" : ""}`);
  const maySwallow = (activity) => judge.maySwallow(activity);
  const onLate = (activity) => judge.noteLate(activity);
  const world = await openPeerWorld(software, hidden, {
    random,
    trace,
    withoutRepair,
    maySwallow,
    onLate,
  });
  const { peer, kith, idOf } = world;
  const judge = createJudge(world, (name) => count(`${software}: ${name}`));
  // Few enough that they keep running into each other.
  const members = random.chance(0.5) ? MEMBERS : [random.pick(MEMBERS)];
  const users = [peer.users[random.below(2)], peer.users[2]];

  function actions(member, user) {
    const command =
      (name, feature = "relationships") =>
      async () => {
        await kith()[feature][name](idOf(member), idOf(user));
        judge.memberDid(name, member, user);
      };
    const theirs = (name) => () => {
      peer[name](peer.tie(user, member.uri));
      judge.userDid(name, member, user);
    };
    const blockDomain = (mode) => async () => {
      await kith().relationships.blockDomain(idOf(member), peer.host, { mode });
      if (mode === "sever") for (const each of users) judge.memberDid("sever", member, each);
    };
    return [
      [7, "follow", command("follow")],
      [3, "unfollow", command("unfollow")],
      [3, "resend", command("resend", "healing")],
      [6, "accept", command("accept")],
      [1, "reject", command("reject")],
      [3, "remove follower", command("removeFollower")],
      [1.5, "block", command("block")],
      [3, "unblock", command("unblock")],
      [0.5, "pause", blockDomain("pause")],
      [0.5, "sever", blockDomain("sever")],
      [3, "lift", () => lift(member)],
      [6, "post", () => post(member)],
      [1, "reconcile", () => kith().healing.reconcile()],
      [9, "is followed by", theirs("follow")],
      [2, "is unfollowed by", theirs("unfollow")],
      [5, "is accepted by", theirs("accept")],
      [1, "is rejected by", theirs("reject")],
      [1, "is removed by", theirs("removeFollower")],
      [0.5, "is blocked by", theirs("block")],
      [2, "is unblocked by", theirs("unblock")],
      [0.2, "restart", () => world.restart(HOST)],
      [0.5, "partition", () => world.network.togglePartition(HOST, peer.host)],
      [3, "late arrival", () => world.network.releaseOne()],
      [3, "calm", () => world.drain("arriving")],
    ];
  }

  const lift = (member) => kith().relationships.unblockDomain(idOf(member), peer.host);

  async function post(member) {
    const { uri } = await kith().posts.create(idOf(member), {
      text: "Secret",
      visibility: "private",
    });
    await judge.posted(member, uri);
  }

  async function step() {
    world.network.setFaulty(true);
    const [member, user] = [random.pick(members), random.pick(users)];
    const [, name, act] = random.weighted(actions(member, user));
    trace(`${member.handle} ${name} ${user.handle}`);
    try {
      await act();
    } catch (error) {
      if (!error.code || error.status === 500 || !error.status) throw error;
      trace(`  refused: ${error.code}`);
    }
    world.advance(random.pick([1, SECOND, 5 * SECOND, MINUTE]));
    if (random.chance(0.7)) await world.work(HOST);
    if (random.chance(0.7)) await world.others[0]();
  }

  const pairs = members.flatMap((member) => users.map((user) => [member, user]));

  /** No list shows a request, so each is answered, which brings out whether the two agree on it. */
  async function answerRequests() {
    for (const [member, user] of pairs) {
      peer.accept(peer.tie(user, member.uri));
      if (!(await world.standing(member, user)).requestedBy) continue;
      await kith().relationships.accept(idOf(member), idOf(user));
      judge.memberDid("accept", member, user);
    }
    await world.drain("arriving");
  }

  try {
    for (let n = 0; n < STEPS; n++) await step();
    trace("heal");
    for (const member of members) await lift(member);
    await world.drain();
    await answerRequests();
    trace("reconcile");
    await kith().healing.reconcile();
    await world.drain();
    await answerRequests();
    for (const member of members) await post(member);
    await world.drain("arriving");
    judge.checkPosts();
    for (const [member, user] of pairs) await judge.checkPair(member, user);
    assert.deepEqual(world.errors, [], "a server logged an error");
  } finally {
    await world.close();
  }
}
