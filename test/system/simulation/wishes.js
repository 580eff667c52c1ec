import { USERS } from "./world.js";

/**
 * What the users last asked for, kept apart from any server. Where one user's follow and another's
 * refusal may have crossed on the way, either outcome is right, and only agreement is checked.
 */
export function createWishes() {
  const pairs = new Map();
  /** By `${user} ${host}`: "pause" or "sever". */
  const domainBlocks = new Map();
  const everBlockedDomains = new Set();
  let move;

  /** Of `from` following, or blocking, `to`. */
  function pair(from, to) {
    const key = `${from.handle} ${to.handle}`;
    if (!pairs.has(key)) pairs.set(key, { follow: "no", blocks: false });
    return pairs.get(key);
  }
  const severs = (user, other) => domainBlocks.get(`${user.handle} ${other.host}`) === "sever";

  /** `to` ends the follow that it knows of. Another may be on its way. */
  function refuse(from, to, crossing) {
    Object.assign(pair(from, to), {
      follow: crossing ? "either" : "no",
      contested: true,
      approved: false,
    });
  }
  function part(user, other) {
    pair(user, other).follow = "no";
    refuse(other, user, pair(other, user).unsettled);
  }

  return {
    pair,
    domainBlocks,
    get move() {
      return move;
    },
    follow(from, to) {
      const wish = pair(from, to);
      const refused = pair(to, from).blocks || severs(to, from) || move?.from === to;
      const sure = !wish.contested && !wish.swallowedRefusal && !refused;
      Object.assign(wish, { follow: sure ? "yes" : "either", asked: true, unsettled: true });
      wish.contested ||= refused;
      wish.entitled ||= !to.locked;
      // Its server has not heard of the move yet, and will carry the request over when it does.
      if (move?.from === to) pair(from, move.to).entitled ||= !move.to.locked;
    },
    unfollow: (from, to) =>
      Object.assign(pair(from, to), { follow: "no", unsettled: true, approved: false }),
    accept: (to, from) =>
      Object.assign(pair(from, to), { entitled: true, approved: !pair(from, to).unsettled }),
    refuse: (to, from) => refuse(from, to, pair(from, to).unsettled),
    block(user, other) {
      pair(user, other).blocks = true;
      part(user, other);
    },
    unblock: (user, other) => Object.assign(pair(user, other), { blocks: false }),
    blockDomain(user, host, mode) {
      domainBlocks.set(`${user.handle} ${host}`, mode);
      everBlockedDomains.add(`${user.handle} ${host}`);
      if (mode === "sever") for (const other of USERS) if (other.host === host) part(user, other);
    },
    /** `followers` are those whom the old server knows of. */
    moved(from, to, followers) {
      move = { from, to, followers };
      for (const user of USERS) {
        const wish = pair(user, from);
        pair(user, to).entitled ||= wish.asked && !to.locked;
        // A request that is still on its way is refused by an account that has moved.
        if (wish.unsettled && wish.follow === "yes") wish.follow = "either";
      }
    },
    /** Everything sent has arrived, except what a pause is holding or the network has swallowed. */
    calm() {
      for (const from of USERS) {
        for (const to of USERS) {
          const held = [`${from.handle} ${to.host}`, `${to.handle} ${from.host}`].some(
            (key) => domainBlocks.get(key) === "pause",
          );
          const wish = pair(from, to);
          if (!held && !wish.swallowed) Object.assign(wish, { unsettled: false, contested: false });
        }
      }
    },
    shutsOut: (user, other) => pair(user, other).blocks || severs(user, other),
    everBlockedDomain: (user, host) => everBlockedDomains.has(`${user.handle} ${host}`),
  };
}
