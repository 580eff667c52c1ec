import { here, there } from "../casting.js";
import {
  arrival,
  ask,
  blockDomain,
  followEachOther,
  followedSees,
  followerSees,
  healing,
  laterWord,
  letFollowEnd,
  share,
} from "../steps.js";
import { READING } from "./posts.js";

const resending = (ending, outcome, finish) => ({
  name: `resend-${ending}`,
  title: `A waiting request that was sent again ${outcome}`,
  cast: { follower: here(), followed: there({ shared: "locked", locked: true }) },
  slow: true,
  async play(cell, { follower, followed }) {
    const outgoing = () => follower.offered("kith/v1/relationships/outgoing", {}, "GET");
    await outgoing();
    await ask(cell, follower, followed);
    // Until it counts as delivered, resending only hurries it.
    const state = async () => (await outgoing())[0]?.state;
    await cell.until("the request to await approval", state, "awaiting_approval");
    await follower.send(`kith/v1/relationships/${await follower.idOf(followed)}/resend`);
    await cell.allow(async () => (await state()) !== "queued");
    await finish(cell, follower, followed);
  },
});

export const healingFeatures = [
  resending("accept", "can be accepted", async (cell, follower, followed) => {
    await laterWord(cell, follower, followed);
    await followedSees(cell, follower, followed, "request");
    await followed.answer("authorize", follower);
    await followerSees(cell, follower, followed, "follow", healing(follower, followed));
    await followedSees(cell, follower, followed, "follow");
  }),
  resending("block", "ends with a block", async (cell, follower, followed) => {
    await follower.act("block", followed);
    await followedSees(cell, follower, followed, "nothing", healing(follower, followed));
  }),
  resending("unfollow", "can be withdrawn", async (cell, follower, followed) => {
    await follower.act("unfollow", followed);
    await laterWord(cell, follower, followed);
    await followedSees(cell, follower, followed, "nothing", healing(follower, followed));
  }),
  {
    name: "deliveries",
    title: "A post that arrived is listed as delivered",
    cast: READING,
    async play(cell, { author, reader }) {
      const { post } = await share(cell, author, reader);
      const look = async () => {
        const all = await author.offered(`kith/v1/statuses/${post.id}/deliveries`, {}, "GET");
        // A server that has a relay lists that too.
        const there = all.filter(({ server }) => server === cell.there.host);
        return there.map(({ server, state }) => `${server} ${state}`);
      };
      const wanted = `${cell.there.host} delivered`;
      await cell.until(wanted, look, [wanted]);
    },
  },
  {
    name: "restore",
    title: "Restoring a severance follows again, and lets a former follower back in",
    cast: { actor: here({ locked: true }), other: there({ shared: "friend" }) },
    slow: true,
    async play(cell, { actor, other }) {
      const severances = () => actor.offered("kith/v1/severances", {}, "GET");
      await severances();
      await followEachOther(cell, actor, other);
      const lift = await blockDomain(actor, other);
      await letFollowEnd(cell, other, actor);
      await lift();
      const [{ id }] = await severances();
      await actor.send(`kith/v1/severances/${id}/restore`);
      await followerSees(cell, actor, other, "follow", healing(actor, other));
      await followedSees(cell, actor, other, "follow", healing(actor, other));
      await other.act("follow", actor);
      await followedSees(cell, other, actor, "follow", healing(actor, other));
      await followerSees(cell, other, actor, "follow", healing(actor, other));
      await arrival(cell, other, await actor.post({ visibility: "private" }));
    },
  },
];
