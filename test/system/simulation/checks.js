import assert from "node:assert/strict";
import { USERS } from "./world.js";

const stateOf = (follows, asks) => (follows ? "follows" : asks ? "asks" : "none");

/** Both sides agree on every relationship, and it is what the users last asked for. */
export async function checkRelationships(world, wishes, count) {
  const states = new Map();
  const key = (from, to) => `${from.handle} -> ${to.handle}`;
  const pairs = USERS.flatMap((from) => USERS.filter((to) => to !== from).map((to) => [from, to]));
  for (const [from, to] of pairs) {
    const [ours, theirs] = [await world.standing(from, to), await world.standing(to, from)];
    const state = stateOf(ours.following, ours.requested);
    const seen = [stateOf(theirs.followedBy, theirs.requestedBy), theirs.blockedBy];
    assert.deepEqual(seen, [state, ours.blocking], `divergence: ${key(from, to)}`);
    if (!to.spare)
      assert.equal(ours.blocking, wishes.pair(from, to).blocks, `block: ${key(from, to)}`);
    states.set(key(from, to), state);
  }

  const { move } = wishes;
  for (const [from, to] of pairs) {
    const [wish, state] = [wishes.pair(from, to), states.get(key(from, to))];
    const must = (allowed, rule) => {
      count(rule);
      assert.ok(allowed.includes(state), `${rule}: ${key(from, to)} is "${state}"`);
    };
    if (to === move?.to) {
      const old = wishes.pair(from, move.from);
      const unhindered =
        !wishes.everBlockedDomain(from, to.host) && !wish.contested && from !== move.from;
      if (!old.asked) must(["none"], "not carried by a move");
      else if (old.follow === "yes" && move.followers.includes(from) && unhindered) {
        must(to.locked ? ["asks", "follows"] : ["follows"], "carried by a move");
      }
    } else if (wishes.shutsOut(from, to) || wishes.shutsOut(to, from)) {
      must(["none"], "blocked");
    } else if (wish.follow === "no") {
      // A refusal that was swallowed leaves a request standing, which repair then sends again.
      if (wish.asked) must(wish.swallowedRefusal ? ["none", "asks"] : ["none"], "ended");
    } else if (wish.follow === "yes" && to === move?.from) {
      const carried = states.get(key(from, move.to)) === "follows";
      // Severing the new server ends a follow that has been carried there.
      const severed = wishes.everBlockedDomain(from, move.to.host) && state === "none";
      // A request to an account that has moved is withdrawn.
      const asked = !move.followers.includes(from) || wish.swallowed;
      const excused = severed || (asked && state === "none");
      if (!wishes.pair(from, move.to).contested && !excused) {
        must(carried ? ["none"] : ["follows", "asks"], "kept until the move is accepted");
      }
    } else if (wish.follow === "yes") {
      must(to.locked && !wish.approved ? ["asks", "follows"] : ["follows"], "wanted");
    }
    if (!wish.entitled) assert.notEqual(state, "follows", `never approved: ${key(from, to)}`);
  }
}

/** Nobody can read a followers-only post whose author never had them as a follower. */
export async function checkPosts(world, wishes, posts, count) {
  for (const { author, uri } of posts) {
    for (const reader of USERS.filter((user) => user !== author)) {
      const shown = await world.serverOf(reader).posts.find(world.idOf(reader), uri);
      if (!shown) continue;
      count("followers-only post shown");
      assert.ok(wishes.pair(reader, author).entitled, `leak: ${reader.handle} reads ${uri}`);
    }
  }
}
