import type { Id } from "../../core/ids.js";
import type { Post } from "../../posts/post.js";
import { textOf } from "../../posts/projection/posts.js";
import type { Filter, Keyword } from "./filter.js";

const STARTS_WITH_WORD = /^[\p{L}\p{M}\p{N}_]/u;
const ENDS_WITH_WORD = /[\p{L}\p{M}\p{N}_]$/u;

export interface FilterMatch {
  filter: Filter;
  keywords: string[];
  postIds: Id[];
}

/** The filters that a post falls under. A boost is judged by its `original`. */
export type Matcher = (post: Post, original?: Post) => FilterMatch[];

export function createMatcher(filters: Filter[], now: number): Matcher {
  const inForce = filters
    .filter(({ expiresAt }) => expiresAt === null || expiresAt > now)
    .map((filter) => ({
      filter,
      wanted: filter.keywords.map((each) => ({ ...each, folded: fold(each.keyword) })),
    }));
  if (inForce.length === 0) return () => [];

  return (post, original = post) => {
    const text = fold(textOf(original));
    return inForce.flatMap(({ filter, wanted }) => {
      const keywords = wanted.filter((each) => contains(text, each)).map(({ keyword }) => keyword);
      const postIds = filter.posts
        .map(({ postId }) => postId)
        .filter((id) => id === post.id || id === original.id);
      return keywords.length + postIds.length > 0 ? { filter, keywords, postIds } : [];
    });
  };
}

function fold(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ");
}

/** A whole word needs a boundary only at an end that is itself part of a word: not before `#tag`. */
function contains(text: string, { folded, wholeWord }: Keyword & { folded: string }): boolean {
  for (let start = text.indexOf(folded); start >= 0; start = text.indexOf(folded, start + 1)) {
    if (!wholeWord) return true;
    const end = start + folded.length;
    const [before, after] = [text.slice(Math.max(start - 2, 0), start), text.slice(end, end + 2)];
    if (!runsInto(before, folded) && !runsInto(folded, after)) return true;
  }
  return false;
}

function runsInto(left: string, right: string): boolean {
  return ENDS_WITH_WORD.test(left) && STARTS_WITH_WORD.test(right);
}
