import { here, there } from "../casting.js";
import { arrival, ask, followedSees, followFully, healing } from "../steps.js";
import { lacking, NotApplicable } from "../verdicts.js";

// Kith stages and reconciles in both columns. The column says whose user is the follower.

/** Longer than the time between two steps of healing, so that a passing state does not count. */
const HOLD = 6000;

const DISAGREEMENTS = [
  {
    name: "peer-lost",
    title: "Kith has a follow that the peer has not",
    async stage(cell, follower, followed, row) {
      await followFully(cell, follower, followed);
      const backup = row.read();
      await follower.act("unfollow", followed);
      await followedSees(cell, follower, followed, "nothing");
      row.write(backup);
    },
  },
  {
    name: "kith-lost",
    title: "The peer has a follow that Kith has not",
    async stage(cell, follower, followed, row) {
      await followFully(cell, follower, followed);
      row.write(undefined);
    },
  },
  {
    name: "accept-lost",
    title: "The follower still waits for an Accept that was sent",
    outcome: "follow",
    async stage(cell, follower, followed, row) {
      if (follower.server.underTest) {
        await followFully(cell, follower, followed);
        return row.write({ ...row.read(), accepted: 0 });
      }
      // Only a lock keeps Kith from sending the Accept that is to go missing.
      const { locked } = followed;
      await followed.setLocked(true);
      await ask(cell, follower, followed);
      if ((await follower.toward(followed)) !== "request")
        throw lacking(follower.server, "way to tell its user's request from a follow");
      row.write({ ...row.read(), accepted: 1 });
      await followed.setLocked(locked);
    },
  },
];

const reconciling = ({ name, title, stage, outcome }, locked) => ({
  name: `reconcile-${name}-${locked ? "locked" : "open"}`,
  title: `${title}, of ${locked ? "a locked" : "an open"} account`,
  cast: { follower: here(), followed: there({ locked }) },
  slow: true,
  async play(cell, { follower, followed }) {
    if (!cell.database) throw new NotApplicable("It is staged in Kith's database: give --data.");
    await stage(cell, follower, followed, await cell.database.follow(follower, followed));
    const member = follower.server.underTest ? follower : followed;
    await member.send("kith/v1/relationships/reconcile");

    const look = async () => ({
      follower: await follower.toward(followed),
      followed: await followed.from(follower),
    });
    const agree = (seen) =>
      seen.follower === seen.followed && seen.follower === (outcome ?? seen.follower);
    const expected = outcome ? "both servers to show the follow" : "both servers to agree";
    const options = { ...healing(follower, followed), hold: HOLD };
    const agreed = await cell.until(expected, look, agree, options);
    if (agreed.follower === "follow")
      await arrival(cell, follower, await followed.post({ visibility: "private" }));
  },
});

export const reconciliation = DISAGREEMENTS.flatMap((disagreement) =>
  [false, true].map((locked) => reconciling(disagreement, locked)),
);
