import { here, there } from "../casting.js";
import { lookedUp, share } from "../steps.js";
import { newMark } from "../user.js";
import { NotApplicable } from "../verdicts.js";
import { RESPONDING } from "./posts.js";

export const servers = [
  {
    name: "report",
    title: "A forwarded report reaches the admins, with its comment and post",
    cast: RESPONDING,
    async play(cell, { author, reader }) {
      const { admin, host } = cell.there;
      if (!admin) throw new NotApplicable(`No admin's token was given for ${host}.`);
      const reports = () => admin.offered("v1/admin/reports", {}, "GET");
      await reports();
      const { post, copy } = await share(cell, author, reader);
      const comment = newMark();
      const account_id = await reader.idOf(author);
      const report = { account_id, status_ids: [copy.id], comment, forward: true };
      await reader.offered("v1/reports", report);
      const seen = await cell.until("a report with the comment", async () =>
        (await reports()).find((each) => each.comment?.includes(comment)),
      );
      const about = { account: seen.target_account.id, posts: seen.statuses.map(({ id }) => id) };
      const wanted = { account: author.id, posts: [post.id] };
      cell.check(`a report of ${JSON.stringify(wanted)}`, about, wanted);
    },
  },
  {
    name: "authorized-fetch",
    title: "A server that refuses unsigned requests can be read and followed",
    cast: { author: here(), reader: there({ shared: "seeker" }) },
    async play(cell, { author, reader }) {
      const post = await author.post();
      const headers = { accept: "application/activity+json" };
      const unsigned = await cell.here.fetch(post.uri, { headers });
      await unsigned.arrayBuffer();
      if (unsigned.ok) throw new NotApplicable(`${cell.here.host} answers unsigned requests.`);
      await lookedUp(cell, reader, post);
      await share(cell, author, reader, { visibility: "private" });
    },
  },
];
