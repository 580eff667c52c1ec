import { here, there } from "../casting.js";
import {
  arrival,
  blockDomain,
  follow,
  followEachOther,
  followedSees,
  followerSees,
  followFully,
  healing,
  laterWord,
} from "../steps.js";
import { findPost } from "../user.js";
import { NotApplicable, whenHidden } from "../verdicts.js";

const cast = { actor: here(), other: there({ shared: "friend" }) };

export const controls = [
  {
    name: "domain-bar",
    title: "A bar ends and refuses the domain's follows, and nothing else",
    cast,
    slow: true,
    async play(cell, { actor, other }) {
      await followEachOther(cell, actor, other);
      const lift = await blockDomain(actor, other, "bar");
      await followerSees(cell, other, actor, "nothing", healing(actor, other));
      await followerSees(cell, actor, other, "follow", { ...healing(actor, other), hold: 6000 });
      await other.act("follow", actor);
      await laterWord(cell, other, actor);
      await laterWord(cell, actor, other);
      await followerSees(cell, other, actor, "nothing", healing(actor, other));
      await followedSees(cell, other, actor, "nothing");
      await arrival(cell, actor, await other.post({ visibility: "private" }));
      await lift();
      await follow(cell, other, actor);
    },
  },
  {
    name: "hidden-lists",
    title: "Hidden lists are hidden on the other server too, and followers still get posts",
    cast: { ...cast, witness: there({ shared: "witness" }) },
    unacquainted: true,
    async play(cell, { actor, other, witness }) {
      const { hide_collections, source } = await actor.setProfile({ hide_collections: true });
      if (!(hide_collections ?? source?.hide_collections))
        throw new NotApplicable("The peer has no way to hide lists.");
      await followFully(cell, other, actor);
      await arrival(cell, other, await actor.post({ visibility: "private" }));
      const followers = async () => {
        const { id } = await witness.profileOf(actor);
        return (await witness.get(`v1/accounts/${id}/followers`).catch(whenHidden([]))).length;
      };
      if (
        !witness.server.underTest &&
        (await witness.profileOf(actor)).hide_collections === undefined
      )
        throw new NotApplicable("The peer has no notion of a remote account's hidden lists.");
      await cell.until(`no follower to be listed on ${witness.server.host}`, followers, 0);
    },
  },
  {
    name: "cleanup",
    title: "An old post that is deleted automatically goes from the other server too",
    cast,
    async play(cell, { actor, other }) {
      await actor.offered("kith/v1/cleanup", {}, "GET");
      if (!cell.database?.has(actor))
        throw new NotApplicable("A post is aged in Kith's database, which --data names.");
      await followFully(cell, other, actor);
      const [old, young] = [await actor.post(), await actor.post()];
      for (const post of [old, young]) await arrival(cell, other, post);
      cell.database.age(old, 8);
      await actor.send("kith/v1/cleanup", { enabled: true, min_age_days: 7 }, "PATCH");
      const look = async () => {
        const posts = await other.postsOf(actor);
        return [old, young].map((post) => Boolean(findPost(posts, post)));
      };
      await cell.until("only the young post to be left", look, [false, true]);
    },
  },
];
