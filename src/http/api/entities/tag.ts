import { SECOND } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import { hashtagName } from "../../../base/text/words.js";
import { hashtagUrl } from "../../../features/accounts/index.js";
import type { FeaturedTag, Tag } from "../../../features/timelines/index.js";
import { dateOf } from "./account.js";

/** Mastodon's Tag. */
export function tagEntity(
  { name, history, following, featuring }: Tag,
  origin: string,
): JsonObject {
  return {
    id: name,
    name,
    url: hashtagUrl(origin, name),
    history: historyEntities(history),
    following,
    featuring,
  };
}

/** Mastodon's Admin::Tag. Nothing waits for review: all may trend until it is hidden. */
export function adminTagEntity(tag: Tag, hidden: boolean, origin: string): JsonObject {
  return {
    ...tagEntity(tag, origin),
    trendable: !hidden,
    requires_review: false,
    usable: true,
    listable: true,
  };
}

export function historyEntities(history: Tag["history"]): JsonObject[] {
  return history.map(({ day, uses, accounts }) => ({
    day: String(day / SECOND),
    uses: String(uses),
    accounts: String(accounts),
  }));
}

/** Mastodon's FeaturedTag. */
export function featuredTagEntity(featured: FeaturedTag, origin: string): JsonObject {
  return {
    id: featured.id,
    name: featured.name,
    url: hashtagUrl(origin, hashtagName(featured.name)),
    statuses_count: String(featured.postsCount),
    last_status_at: featured.lastPostAt === null ? null : dateOf(featured.lastPostAt),
  };
}
