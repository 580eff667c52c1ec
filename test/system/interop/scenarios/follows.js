import { here, there } from "../casting.js";
import {
  arrival,
  ask,
  follow,
  followedSees,
  followerSees,
  followFully,
  healing,
  laterWord,
  removeFollower,
} from "../steps.js";

const toOpen = { follower: here(), followed: there({ shared: "open" }) };
const toLocked = { follower: here(), followed: there({ shared: "locked", locked: true }) };
const fromAsker = { followed: here({ locked: true }), follower: there({ shared: "asker" }) };

export const follows = [
  {
    name: "follow",
    title: "A follow of an open account holds, and is notified",
    cast: toOpen,
    async play(cell, { follower, followed }) {
      await follow(cell, follower, followed);
      const id = await followed.idOf(follower);
      await cell.until("a notification of the follow", async () =>
        (await followed.notifications("follow")).find(({ account }) => account.id === id),
      );
    },
  },
  {
    name: "request",
    title: "A follow of a locked account waits as a request",
    cast: toLocked,
    async play(cell, { follower, followed }) {
      await ask(cell, follower, followed);
      await laterWord(cell, follower, followed);
      await followedSees(cell, follower, followed, "request");
    },
  },
  {
    name: "accept",
    title: "An accepted request becomes a follow",
    cast: fromAsker,
    async play(cell, { follower, followed }) {
      await follow(cell, follower, followed);
      await arrival(cell, follower, await followed.post({ visibility: "private" }));
    },
  },
  {
    name: "reject",
    title: "A rejected request ends",
    cast: fromAsker,
    slow: true,
    async play(cell, { follower, followed }) {
      await ask(cell, follower, followed);
      await followed.answer("reject", follower);
      await followerSees(cell, follower, followed, "nothing", healing(follower, followed));
    },
  },
  {
    name: "withdraw",
    title: "A withdrawn request ends",
    cast: toLocked,
    slow: true,
    async play(cell, { follower, followed }) {
      await ask(cell, follower, followed);
      await follower.act("unfollow", followed);
      await followedSees(cell, follower, followed, "nothing", healing(follower, followed));
    },
  },
  {
    name: "withdraw-ask-again",
    title: "A request that is withdrawn and made again can be accepted",
    cast: toLocked,
    async play(cell, { follower, followed }) {
      await ask(cell, follower, followed);
      await follower.act("unfollow", followed);
      const isGone = async () => (await followed.from(follower)) === "nothing";
      await cell.allow(isGone, { patience: cell.patience / 2 });
      await follower.act("follow", followed);
      // Where the first request never went away, it must not be taken for the second.
      await laterWord(cell, follower, followed);
      await followedSees(cell, follower, followed, "request");
      await followed.answer("authorize", follower);
      await followedSees(cell, follower, followed, "follow");
      await followerSees(cell, follower, followed, "follow", { pair: [follower, followed] });
    },
  },
  {
    name: "unfollow",
    title: "An unfollow ends the follow",
    cast: toOpen,
    play: (cell, { follower, followed }) => followAndLeave(cell, follower, followed),
  },
  {
    name: "follow-again",
    title: "A second follow holds, and a second unfollow ends it",
    cast: toOpen,
    async play(cell, { follower, followed }) {
      await followAndLeave(cell, follower, followed);
      await followAndLeave(cell, follower, followed);
    },
  },
  {
    name: "remove-follower",
    title: "A removed follower no longer follows",
    cast: { followed: here(), follower: there({ shared: "asker" }) },
    slow: true,
    async play(cell, { follower, followed }) {
      await follow(cell, follower, followed);
      await removeFollower(followed, follower);
      await followerSees(cell, follower, followed, "nothing", healing(follower, followed));
    },
  },
];

async function followAndLeave(cell, follower, followed) {
  await followFully(cell, follower, followed);
  await follower.act("unfollow", followed);
  await followedSees(cell, follower, followed, "nothing", { pair: [follower, followed] });
}
