import assert from "node:assert/strict";
import { checkPosts, checkRelationships } from "./checks.js";
import { createRandom } from "./random.js";
import { createWishes } from "./wishes.js";
import { HOSTS, openWorld, USERS } from "./world.js";

const STEPS = 40;
const [SECOND, MINUTE] = [1000, 60_000];

/** Runs one seed, and throws if a promise is broken. `count` hears of each check that applied. */
export async function simulate(seed, { withoutRepair, trace, count }) {
  const random = createRandom(seed);
  // Kith's back-off has jitter.
  Math.random = createRandom(~seed).next;
  const wishes = createWishes();
  const world = await openWorld({ random, trace, withoutRepair, maySwallow });
  const posts = [];
  // Few enough that they keep running into each other.
  const cast = HOSTS.map((host) =>
    random.pick(USERS.filter((user) => user.host === host && !user.spare)),
  );
  cast.push(random.pick(USERS.filter((user) => !user.spare && !cast.includes(user))));

  /** At most one message about each follow, and of a kind that FEP-8fcf or a resend can make up for. */
  async function maySwallow({ type, actor, object }) {
    const follow = type === "Follow" ? { type, actor, object } : object;
    if (follow?.type !== "Follow") return false;
    const [from, to] = [follow.actor, follow.object].map((uri) =>
      USERS.find((user) => user.uri === uri),
    );
    const wish = wishes.pair(from, to);
    if (wish.swallowed || (type === "Undo" && !(await world.standing(to, from)).followedBy))
      return false;
    Object.assign(wish, { swallowed: true, swallowedRefusal: type === "Reject", unsettled: true });
    // Sent again, the request may come after the refusal that was meant for it.
    if (type === "Reject" && !to.locked && wish.follow === "no") wish.follow = "either";
    count(`swallowed ${type}`);
    return true;
  }

  async function post(author) {
    const { uri } = await world
      .serverOf(author)
      .posts.create(world.idOf(author), { text: "Secret", visibility: "private" });
    posts.push({ author, uri });
  }

  function actions(user, other) {
    const { relationships } = world.serverOf(user);
    const command = (name, wish) => async () => {
      await relationships[name](world.idOf(user), world.idOf(other, user));
      wish(user, other);
    };
    const ifFollower = (act) => async () => (await world.standing(user, other)).followedBy && act();
    const blockDomain = (mode) => async () => {
      await relationships.blockDomain(world.idOf(user), other.host, { mode });
      wishes.blockDomain(user, other.host, mode);
    };
    return [
      [10, "follow", command("follow", wishes.follow)],
      [3, "unfollow", command("unfollow", wishes.unfollow)],
      [8, "accept", command("accept", wishes.accept)],
      [3, "reject", command("reject", wishes.refuse)],
      [3, "remove follower", ifFollower(command("removeFollower", wishes.refuse))],
      [1, "block", command("block", wishes.block)],
      [3, "unblock", command("unblock", wishes.unblock)],
      [1, "pause", blockDomain("pause")],
      [0.5, "sever", blockDomain("sever")],
      [3, "lift", () => lift(user, other.host)],
      [2, "post", () => post(user)],
      [0.8, "move", () => move(user)],
      [0.2, "restart", () => world.restart(user.host)],
      [1, "partition", () => world.network.togglePartition(user.host, other.host)],
      [4, "late arrival", () => world.network.releaseOne()],
      [2, "calm", () => world.drain("arriving").then(wishes.calm)],
    ];
  }

  async function lift(user, host) {
    await world.serverOf(user).relationships.unblockDomain(world.idOf(user), host);
    wishes.domainBlocks.delete(`${user.handle} ${host}`);
  }

  async function move(user) {
    if (wishes.move) return;
    const spare = random.pick(USERS.filter((each) => each.spare));
    await world.serverOf(spare).healing.addAlias(world.idOf(spare), user.handle);
    await world.serverOf(user).healing.move(world.idOf(user), spare.handle);
    const followers = [];
    for (const other of cast) {
      if (other !== user && (await world.standing(user, other)).followedBy) followers.push(other);
    }
    wishes.moved(user, spare, followers);
  }

  async function step() {
    world.network.setFaulty(true);
    const user = random.pick(cast.filter((each) => each !== wishes.move?.from));
    const other = random.pick(cast.filter((each) => each !== user));
    const [, name, act] = random.weighted(actions(user, other));
    trace(`${user.handle} ${name} ${other.handle}`);
    try {
      await act();
    } catch (error) {
      // A refusal that the user is told of changes no wish.
      if (!error.code || error.status === 500 || !error.status) throw error;
      trace(`  refused: ${error.code}`);
    }
    world.advance(random.pick([1, SECOND, 5 * SECOND, MINUTE]));
    for (const host of HOSTS) if (random.chance(0.5)) await world.work(host);
  }

  async function heal() {
    trace("heal");
    for (const [key, mode] of wishes.domainBlocks) {
      const [handle, host] = key.split(" ");
      if (mode === "pause")
        await lift(
          cast.find((user) => user.handle === handle),
          host,
        );
    }
    await world.drain();
    const { from, to } = wishes.move ?? {};
    for (const host of HOSTS) await world.serverOf({ host }).healing.reconcile();
    await world.drain();
    if (!from) return;
    await world.serverOf(from).healing.sendMoveAgain(world.idOf(from));
    await world.drain();
    const { relationships } = world.serverOf(to);
    const [request] = (await relationships.incomingRequests(world.idOf(to))).items;
    if (!request) return;
    await relationships.accept(world.idOf(to), request.account.id);
    wishes.accept(
      to,
      cast.find(({ uri }) => uri === request.account.uri),
    );
    await world.drain();
  }

  try {
    for (let n = 1; n <= STEPS; n++) {
      await step();
      if (n % 10 === 0) await checkPosts(world, wishes, posts, count);
    }
    await heal();
    await checkRelationships(world, wishes, count);
    await checkPosts(world, wishes, posts, count);
    assert.deepEqual(world.errors, [], "a server logged an error");
  } finally {
    await world.close();
  }
}
