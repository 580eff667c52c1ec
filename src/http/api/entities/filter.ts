import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import type {
  Filter,
  FilteredPost,
  FilterMatch,
  Keyword,
} from "../../../features/timelines/index.js";

function scopeOf({ contexts, expiresAt }: Filter): JsonObject {
  return { context: contexts, expires_at: expiresAt === null ? null : isoTime(expiresAt) };
}

function headOf(filter: Filter): JsonObject {
  return { id: filter.id, title: filter.title, filter_action: filter.action, ...scopeOf(filter) };
}

/** Mastodon's Filter. */
export function filterEntity(filter: Filter): JsonObject {
  return {
    ...headOf(filter),
    keywords: filter.keywords.map(keywordEntity),
    statuses: filter.posts.map(filteredPostEntity),
  };
}

/** Mastodon's FilterKeyword. */
export function keywordEntity({ id, keyword, wholeWord }: Keyword): JsonObject {
  return { id, keyword, whole_word: wholeWord };
}

/** Mastodon's FilterStatus. */
export function filteredPostEntity({ id, postId }: FilteredPost): JsonObject {
  return { id, status_id: postId };
}

/** Mastodon's FilterResult. */
export function filterResultEntity({ filter, keywords, postIds }: FilterMatch): JsonObject {
  return {
    filter: headOf(filter),
    keyword_matches: keywords.length > 0 ? keywords : null,
    status_matches: postIds.length > 0 ? postIds : null,
  };
}

/** Mastodon's V1::Filter, which is one keyword with its filter's settings. */
export function filterV1Entity(filter: Filter, { id, keyword, wholeWord }: Keyword): JsonObject {
  const irreversible = filter.action === "hide";
  return { id, phrase: keyword, whole_word: wholeWord, irreversible, ...scopeOf(filter) };
}
