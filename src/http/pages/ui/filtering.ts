import type { PostView } from "../../../features/posts/index.js";
import type { Filter, Matcher } from "../../../features/timelines/index.js";
import type { Visit } from "../frame/visit.js";

export type FilterContext = Filter["contexts"][number];

const MATCHER = "kith.filters";
const STRONGEST_FIRST: Filter["action"][] = ["hide", "warn", "blur"];

/** What a member's filters do with a post, and the titles of those that do it. */
export interface Verdict {
  action: Filter["action"];
  titles: string;
}

/** Reads the member's filters once for a page, which is rendered without waiting. */
export async function loadFilters({ c, kith, me }: Visit): Promise<void> {
  if (me && !c.get(MATCHER)) c.set(MATCHER, await kith.timelines.filters.matcher(me.accountId));
}

export function isHidden(visit: Visit, view: PostView, context?: FilterContext): boolean {
  return verdictOn(visit, view, context)?.action === "hide";
}

/** As at Mastodon, a member's own words are never kept from them. */
export function verdictOn(
  { c, me }: Visit,
  view: PostView,
  context: FilterContext | undefined,
): Verdict | undefined {
  const match: Matcher | undefined = c.get(MATCHER);
  if (!match || !context || (view.original ?? view).author.id === me?.accountId) return undefined;
  const filters = match(view.post, view.original?.post)
    .map(({ filter }) => filter)
    .filter(({ contexts }) => contexts.includes(context));
  for (const action of STRONGEST_FIRST) {
    const titles = filters.flatMap((filter) => (filter.action === action ? filter.title : []));
    if (titles.length > 0) return { action, titles: titles.join(", ") };
  }
  return undefined;
}
