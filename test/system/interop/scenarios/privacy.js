import { here, there } from "../casting.js";
import {
  arrival,
  ask,
  blockDomain,
  follow,
  letFollowEnd,
  removeFollower,
  unseen,
} from "../steps.js";

/** How each outsider comes to be one. */
const WAYS = {
  async removed(cell, author, outsider) {
    await follow(cell, outsider, author);
    await removeFollower(author, outsider);
    await letFollowEnd(cell, outsider, author);
  },
  async blocked(cell, author, outsider) {
    await follow(cell, outsider, author);
    await author.act("block", outsider);
    await letFollowEnd(cell, outsider, author);
  },
  // While the block holds nobody there can follow, so the risk comes when it is lifted.
  async severed(cell, author, outsider) {
    await follow(cell, outsider, author);
    const lift = await blockDomain(author, outsider);
    await letFollowEnd(cell, outsider, author);
    await lift();
  },
  async refused(cell, author, outsider) {
    await ask(cell, outsider, author);
    await author.answer("reject", outsider);
    await letFollowEnd(cell, outsider, author);
  },
  waiting: (cell, author, outsider) => ask(cell, outsider, author),
};

export const privacy = Object.entries(WAYS).map(([way, shutOut]) => ({
  name: `private-${way}`,
  title: `A ${way} account does not see a followers-only post that a follower beside it sees`,
  cast: {
    author: here({ locked: ["refused", "waiting"].includes(way) }),
    outsider: there({ shared: "outsider" }),
    witness: there({ shared: "witness" }),
  },
  slow: true,
  async play(cell, cast) {
    const { author, outsider, witness } = cast;
    await shutOut(cell, author, outsider);
    await follow(cell, witness, author);
    const post = await author.post({ visibility: "private" });
    // Kith holds such a post back until it has seen that a removal took effect.
    await unseen(cell, cast, post, await arrival(cell, witness, post, { slow: true }));
  },
}));
