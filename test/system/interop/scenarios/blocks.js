import { here, there } from "../casting.js";
import {
  arrival,
  blockDomain,
  follow,
  followEachOther,
  followedSees,
  followerSees,
  healing,
  laterWord,
  letFollowEnd,
} from "../steps.js";
import { findPost } from "../user.js";

const cast = { actor: here(), other: there({ shared: "friend" }) };

export const blocks = [
  {
    name: "block",
    title: "A block ends the follows both ways",
    cast,
    slow: true,
    async play(cell, { actor, other }) {
      await followEachOther(cell, actor, other);
      await actor.act("block", other);
      await parted(cell, actor, other);
    },
  },
  {
    name: "block-twice-unblock",
    title: "One unblock lifts a block that was given twice",
    cast,
    slow: true,
    async play(cell, { actor, other }) {
      await follow(cell, other, actor);
      await block(cell, actor, other);
      await actor.act("block", other);
      await unblock(cell, actor, other);
      await follow(cell, other, actor);
    },
  },
  {
    name: "unblock-follow-again",
    title: "After an unblock both can follow again",
    cast,
    slow: true,
    async play(cell, { actor, other }) {
      await followEachOther(cell, actor, other);
      await block(cell, actor, other);
      await unblock(cell, actor, other);
      await followEachOther(cell, actor, other);
      await arrival(cell, other, await actor.post({ visibility: "private" }));
    },
  },
  {
    name: "mute",
    title: "A muted account notices nothing",
    cast,
    async play(cell, { actor, other }) {
      await followEachOther(cell, actor, other);
      await actor.offered(`v1/accounts/${await actor.idOf(other)}/mute`);
      await arrival(cell, other, await actor.post({ visibility: "private" }));
      await unchanged(cell, actor, other);
    },
  },
  {
    name: "domain-sever",
    title: "A domain block ends the follows both ways",
    cast,
    slow: true,
    async play(cell, { actor, other }) {
      await followEachOther(cell, actor, other);
      await blockDomain(actor, other);
      await parted(cell, actor, other);
    },
  },
  {
    name: "domain-pause",
    title: "A pause holds posts back, and ends no follow",
    cast: { ...cast, neighbour: here({ shared: "neighbour" }) },
    async play(cell, { actor, other, neighbour }) {
      await followEachOther(cell, actor, other);
      const lift = await blockDomain(actor, other, "pause");
      const withheld = await actor.post({ visibility: "private" });
      await laterWord(cell, neighbour, other);
      const seen = findPost(await other.home(), withheld);
      cell.check("no post during the pause", seen?.content, undefined);
      await lift();
      await arrival(cell, other, await actor.post({ visibility: "private" }));
      await unchanged(cell, actor, other);
    },
  },
];

function parted(cell, actor, other) {
  return Promise.all([
    followerSees(cell, other, actor, "nothing", healing(actor, other)),
    followedSees(cell, actor, other, "nothing", healing(actor, other)),
  ]);
}

async function block(cell, actor, other) {
  await actor.act("block", other);
  await letFollowEnd(cell, other, actor, { patience: cell.patience / 2 });
}

async function unblock(cell, actor, other) {
  await actor.act("unblock", other);
  const isBlocked = async () => Boolean((await other.relationship(actor)).blocked_by);
  await cell.until("`blocked_by` to turn false", isBlocked, false, { slow: true });
  await laterWord(cell, actor, other);
}

async function unchanged(cell, actor, other) {
  const { following, followed_by, blocked_by = false } = await other.relationship(actor);
  const wanted = { following: true, followed_by: true, blocked_by: false };
  cell.check("both follows and no block", { following, followed_by, blocked_by }, wanted);
}
