import { here, there } from "../casting.js";
import { picture } from "../samples.js";
import { follow } from "../steps.js";
import { lacking } from "../verdicts.js";
import { loads } from "./posts.js";

const NAME = "Zoë & Co";
const BIO = "Grows teal tomatoes";
const FIELD = { name: "Garden", value: "north slope" };

const reader = there({ shared: "seeker" });
const textOf = (html) => html.replace(/<[^>]*>/g, "").trim();

/** A row about one part of a profile that changes while it is followed. */
const changed = (part, what, judge) => ({
  name: `profile-${part}`,
  title: `A follower sees ${what}`,
  cast: { owner: here({ shared: "changing" }), reader },
  async play(cell, { owner, reader }) {
    const before = await cell.here.once("profile", async () => {
      await follow(cell, reader, owner);
      const profile = await reader.profileOf(owner);
      await owner.setProfile({
        display_name: NAME,
        note: BIO,
        "fields_attributes[0][name]": FIELD.name,
        "fields_attributes[0][value]": FIELD.value,
        avatar: await picture(),
      });
      return profile;
    });
    await judge(cell, () => reader.profileOf(owner), before);
  },
});

/** A row about a count of what happened before the other server first heard of the account. */
const counted = (name, what, field, count) => ({
  name: `profile-${name}-count`,
  title: `A profile that is looked up shows how many ${what} it has`,
  cast: { owner: here({ shared: "counted" }), fan: here({ shared: "neighbour" }), reader },
  unacquainted: true,
  async play(cell, { owner, fan, reader }) {
    await cell.here.once("counts", async () => {
      await fan.act("follow", owner);
      const [post] = [await owner.post(), await owner.post()];
      // Neither of these is a post, though an outbox may list them.
      await owner.send(`v1/statuses/${post.id}/favourite`);
      await owner.setProfile({ note: BIO });
    });
    const shown = async (user) => (await user.profileOf(owner))[field];
    await cell.allow(async () => (await shown(fan)) === count, { patience: cell.patience / 2 });
    if ((await shown(fan)) !== count) throw lacking(cell.here, `public count of ${what}`);
    await cell.until(`\`${field}\` to be ${count}`, () => shown(reader), count);
  },
});

export const profiles = [
  changed("name", "a new name", (cell, profile) =>
    cell.until(NAME, async () => (await profile()).display_name, NAME),
  ),
  changed("bio", "a new bio", (cell, profile) =>
    cell.until(BIO, async () => textOf((await profile()).note), BIO),
  ),
  changed("fields", "a new field", (cell, profile) => {
    const look = async () =>
      (await profile()).fields.map(({ name, value }) => ({ name, value: textOf(value) }));
    return cell.until(JSON.stringify([FIELD]), look, [FIELD]);
  }),
  changed("avatar", "a new avatar", async (cell, profile, before) => {
    const look = async () => (await profile()).avatar;
    await loads(cell, await cell.until("a new avatar", look, (url) => url !== before.avatar));
  }),
  counted("post", "posts", "statuses_count", 2),
  counted("follower", "followers", "followers_count", 1),
  {
    name: "profile-indexable",
    title: "A follower's server learns that posts may be searched",
    cast: { owner: here(), reader: there() },
    async play(cell, { owner, reader }) {
      await setIndexable(reader, true);
      await setIndexable(reader, false);
      await setIndexable(owner, false);
      await follow(cell, reader, owner);
      const look = async () => (await reader.profileOf(owner)).indexable;
      await cell.until("`indexable` to be false at first", look, false);
      await setIndexable(owner, true);
      await cell.until("`indexable` to turn true", look, true);
    },
  },
];

/** A server that does not show its own user's choice will not show anyone else's. */
async function setIndexable(user, indexable) {
  await user.setProfile({ indexable, discoverable: indexable });
  const shown = (await user.profileOf(user)).indexable;
  if (shown !== indexable) throw lacking(user.server, "`indexable` that a user can set");
}
