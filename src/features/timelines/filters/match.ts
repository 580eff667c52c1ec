import type { Id } from "../../../base/ids.js";
import { type Post, textOf } from "../../posts/index.js";
import type { Filter } from "./filter.js";
import { keywordFinder } from "./keywords.js";

/** Characters of titles and keywords to report for one post. */
const MAX_REPORTED = 2000;
/** What a filter's other fields take in a report. */
const FILTER_LENGTH = 100;

export interface FilterMatch {
  filter: Filter;
  keywords: string[];
  postIds: Id[];
}

/** The filters that a post falls under. A boost is judged by its `original`. */
export type Matcher = (post: Post, original?: Post) => FilterMatch[];

export function createMatcher(filters: Filter[], now: number): Matcher {
  const inForce = filters.filter(({ expiresAt }) => expiresAt === null || expiresAt > now);
  if (inForce.length === 0) return () => [];
  const find = keywordFinder(inForce.flatMap(({ keywords }) => keywords));

  return (post, original = post) => {
    const found = find(textOf(original));
    const matches = inForce.flatMap((filter) => {
      const held = found.size > 0 ? filter.keywords.filter((each) => found.has(each)) : [];
      const keywords = held.map(({ keyword }) => keyword);
      const postIds = filter.posts
        .map(({ postId }) => postId)
        .filter((id) => id === post.id || id === original.id);
      return keywords.length + postIds.length > 0 ? { filter, keywords, postIds } : [];
    });
    return briefly(matches);
  };
}

/** Past the limit, a match is reported only if it changes how the post is treated somewhere. */
function briefly(matches: FilterMatch[]): FilterMatch[] {
  const effects = new Set<string>();
  let left = MAX_REPORTED;
  return matches.flatMap(({ filter, keywords, postIds }) => {
    const known = effects.size;
    for (const context of filter.contexts) effects.add(`${filter.action} ${context}`);
    if (left <= 0 && effects.size === known) return [];
    left -= FILTER_LENGTH + filter.title.length;
    const reported: string[] = [];
    for (const keyword of keywords) {
      if (left <= 0 && reported.length > 0) break;
      reported.push(keyword);
      left -= keyword.length;
    }
    return { filter, keywords: reported, postIds };
  });
}
