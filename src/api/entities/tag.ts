import { hashtagUrl } from "../../accounts/links.js";
import { SECOND } from "../../core/clock.js";
import type { JsonObject } from "../../core/json.js";
import type { FeaturedTag } from "../../timelines/featured-tags.js";
import type { Tag } from "../../timelines/tags.js";
import { dateOf } from "./account.js";

/** Mastodon's Tag. */
export function tagEntity({ name, history, following }: Tag, origin: string): JsonObject {
  return {
    id: name,
    name,
    url: hashtagUrl(origin, name),
    history: history.map(({ day, uses, accounts }) => ({
      day: String(day / SECOND),
      uses: String(uses),
      accounts: String(accounts),
    })),
    following,
  };
}

/** Mastodon's FeaturedTag. */
export function featuredTagEntity(featured: FeaturedTag, origin: string): JsonObject {
  return {
    id: featured.id,
    name: featured.name,
    url: hashtagUrl(origin, featured.tag),
    statuses_count: String(featured.postsCount),
    last_status_at: featured.lastPostAt === null ? null : dateOf(featured.lastPostAt),
  };
}
