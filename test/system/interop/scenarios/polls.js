import { here } from "../casting.js";
import { share } from "../steps.js";
import { READING, RESPONDING } from "./posts.js";

const OPTIONS = ["tea", "coffee"];
const POLL = { "poll[options]": OPTIONS, "poll[expires_in]": 3600 };
/** Servers send totals in batches, minutes apart, and fetch them anew once they are a minute old. */
const TOTALS_PATIENCE = 75_000;

export const polls = [
  {
    name: "poll-vote",
    title: "A poll shows its options, and a vote counts",
    cast: RESPONDING,
    async play(cell, { author, reader }) {
      const { post, copy } = await share(cell, author, reader, POLL);
      const titles = copy.poll?.options.map(({ title }) => title);
      cell.check(`the options ${OPTIONS}`, titles, OPTIONS);
      await vote(reader, copy);
      await counted(cell, author, post);
    },
  },
  {
    name: "poll-totals",
    title: "New totals reach a follower, and the poll is not shown as edited",
    cast: { ...READING, voter: here({ shared: "neighbour" }) },
    slow: true,
    async play(cell, { author, reader, voter }) {
      const { post, copy } = await share(cell, author, reader, POLL);
      await vote(voter, post);
      await counted(cell, author, post);
      // What an app's Refresh asks for. A server without the route can still be sent the totals.
      const refresh = () => reader.get(`v1/polls/${copy.poll.id}`).catch(() => {});
      await counted(cell, reader, copy, { slow: true, patience: TOTALS_PATIENCE, refresh });
      cell.check("no `edited_at`", (await reader.open(copy)).edited_at ?? null, null);
    },
  },
];

function vote(user, { poll }) {
  return user.send(`v1/polls/${poll.id}/votes`, JSON.stringify({ choices: ["1"] }));
}

function counted(cell, user, post, { refresh, ...options } = {}) {
  const look = async () => {
    await refresh?.();
    return (await user.open(post))?.poll?.options.map(({ votes_count }) => votes_count);
  };
  return cell.until(`the totals [0,1] on ${user.server.host}`, look, [0, 1], options);
}
