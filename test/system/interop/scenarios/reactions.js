import { here, there } from "../casting.js";
import { arrival, following, share } from "../steps.js";
import { findPost } from "../user.js";
import { lacking } from "../verdicts.js";
import { READING, RESPONDING } from "./posts.js";

const KINDS = [
  { name: "favourite", action: "favourite", count: "favourites_count" },
  { name: "boost", action: "reblog", count: "reblogs_count" },
];
/** The counts that the author sees in turn. */
const COURSES = [
  { suffix: "", outcome: "counts, and is notified", counts: [1] },
  { suffix: "-undone", outcome: "can be undone", counts: [1, 0] },
  { suffix: "-again", outcome: "can be given again, and undone again", counts: [1, 0, 1, 0] },
];

const reacting = ({ name, action, count }, { suffix, outcome, counts }) => ({
  name: name + suffix,
  title: `A ${name} ${outcome}`,
  cast: RESPONDING,
  async play(cell, { author, reader }) {
    const { post, copy } = await share(cell, author, reader);
    for (const [step, wanted] of counts.entries()) {
      const route = wanted ? action : `un${action}`;
      await reader.send(`v1/statuses/${copy.id}/${route}`);
      const expected = `a count of ${wanted} after the ${step < 2 ? "first" : "second"} ${route}`;
      await cell.until(expected, async () => (await author.open(post))?.[count], wanted);
    }
    if (suffix) return;
    await cell.until(`a notification of the ${name}`, async () => {
      const statuses = (await author.notifications(action)).flatMap(({ status }) => status ?? []);
      return findPost(statuses, post);
    });
  },
});

export const reactions = [
  ...KINDS.flatMap((kind) => COURSES.map((course) => reacting(kind, course))),
  {
    name: "boost-shown",
    title: "A boost brings a stranger's post to a follower",
    cast: { ...READING, stranger: here({ shared: "unknown" }) },
    async play(cell, { author, reader, stranger }) {
      await following(cell, reader, author);
      const post = await stranger.post();
      await author.send(`v1/statuses/${post.id}/reblog`);
      await arrival(cell, reader, post);
    },
  },
  {
    name: "pin",
    title: "A pin shows on the profile, and goes when it is taken off",
    cast: { author: here(), reader: there({ shared: "former" }) },
    slow: true,
    async play(cell, { author, reader }) {
      const { post } = await share(cell, author, reader);
      const pins = async () =>
        (await reader.postsOf(author, { pinned: true })).map(({ uri }) => uri);
      if ((await pins()).length > 0) throw lacking(cell.there, "list of only the pinned posts");
      await author.offered(`v1/statuses/${post.id}/pin`);
      await cell.until("the post among the pins", pins, [post.uri], { slow: true });
      await author.send(`v1/statuses/${post.id}/unpin`);
      await cell.until("no pins after the unpin", pins, [], { slow: true });
    },
  },
];
