import { isoTime, SECOND } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { follow, followOf, leave, openOwnPair, openPair } from "../../relationships/index.js";
import { ADDRESS_COLUMNS, accountEntry, locateSuccessor } from "./accounts.js";
import { ENTRIES_PER_PAGE, type Entries, type Kind, pageOf } from "./kind.js";

/** As in Mastodon, requests are neither exported nor removed by an overwrite. */
function selectFollows(on: Queryable, side: "following" | "followers", ownerId: Id, after = "0") {
  const [own, other] =
    side === "following"
      ? (["follower_id", "followed_id"] as const)
      : (["followed_id", "follower_id"] as const);
  return on.query
    .selectFrom("follows")
    .innerJoin("accounts as other", "other.id", `follows.${other}`)
    .select([...ADDRESS_COLUMNS, "follows.id as cursor", "follows.created_at as createdAt"])
    .select(["reblogs", "reblogs_hidden_until", "notify", "languages"])
    .where(own, "=", ownerId)
    .where("accepted", "=", true)
    .where("follows.id", ">", after)
    .orderBy("follows.id")
    .limit(ENTRIES_PER_PAGE)
    .execute();
}

export const followers: Entries<"followers"> = async (on, ownerId, after) =>
  pageOf(await selectFollows(on, "followers", ownerId, after), (row) => accountEntry(row, {}));

export const following: Kind<"following"> = {
  entries: async (on, ownerId, after) =>
    pageOf(await selectFollows(on, "following", ownerId, after), (row) => {
      const { reblogs: showBoosts, reblogs_hidden_until: until, notify, languages } = row;
      const hideBoostsUntil = until === null ? undefined : isoTime(until);
      return accountEntry<"following">(row, {
        showBoosts,
        notify,
        languages: languages ?? [],
        hideBoostsUntil,
      });
    }),
  locate: locateSuccessor,
  async put(_, work, ownerId, key, { showBoosts: reblogs, notify, languages, hideBoostsUntil }) {
    const pair = await openOwnPair(work, ownerId, key);
    const held = await followOf(pair);
    const sameLanguages = String(held?.languages ?? "") === String(languages);
    const [now, heldUntil] = [work.clock.now(), held?.reblogs_hidden_until ?? 0];
    // Boosts that are hidden for a while stay so, unless the file says otherwise.
    const until = hideBoostsUntil ? Date.parse(hideBoostsUntil) : heldUntil;
    const sameBoosts =
      held?.reblogs === reblogs && Math.max(until, now) === Math.max(heldUntil, now);
    if (sameBoosts && held.notify === notify && sameLanguages) return "unchanged";
    const hideReblogsFor = reblogs ? Math.max(until - now, 0) / SECOND : 0;
    await follow(pair, { reblogs, hideReblogsFor, notify, languages });
    return held ? "updated" : "added";
  },
  remove: async (_, work, ownerId, key) => leave(await openPair(work, ownerId, key)),
};
