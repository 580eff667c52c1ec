import { DAY, SECOND } from "../../../base/clock.js";
import { invalid, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import { statement, type Transaction } from "../../../platform/database/database.js";
import type { FilterAction, FilterContext } from "../../../platform/database/schema/timelines.js";
import type { Platform } from "../../../platform/platform.js";
import { checkText } from "../checks.js";
import type { Filter, Keyword } from "./filter.js";

const MAX_TEXT_LENGTH = 512;
const MAX_LIFETIME = (36_500 * DAY) / SECOND;

export type Wording = Partial<Omit<Keyword, "id">>;
/** Adds a keyword, or with an `id`, changes or removes one. */
type KeywordChange = Wording & { id?: Id; remove?: boolean };

export interface FilterChange {
  title?: string;
  contexts?: FilterContext[];
  action?: FilterAction;
  /** In seconds from now. Null or 0 is never. */
  expiresIn?: number | null;
  keywords?: KeywordChange[];
}

export async function saveFilter(
  platform: Platform,
  tx: Transaction,
  ownerId: Id,
  filter: Filter,
  wanted: FilterChange,
): Promise<void> {
  const { title, contexts = filter.contexts, action = filter.action, expiresIn } = wanted;
  if (contexts.length === 0) throw invalid("context must name at least one place");
  const columns = {
    title: checkText("title", title ?? filter.title, MAX_TEXT_LENGTH),
    contexts: toJson([...new Set(contexts)]),
    action,
    expires_at: expiresIn === undefined ? filter.expiresAt : expiryOf(platform, expiresIn),
  };
  await tx.query
    .insertInto("filters")
    .values({ id: filter.id, account_id: ownerId, ...columns })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(columns))
    .execute();
  const stored = new Map(filter.keywords.map((keyword) => [keyword.id, keyword]));
  for (const change of wanted.keywords ?? []) {
    const known = change.id ? stored.get(change.id) : undefined;
    if (change.id && !known) throw notFound("Keyword");
    if (!change.remove) await saveKeyword(platform, tx, filter, change, known);
    else if (known)
      await tx.query.deleteFrom("filter_keywords").where("id", "=", known.id).execute();
  }
}

const upsertKeyword = statement<Keyword & { filterId: Id }>()(
  (query, { id, filterId, keyword, wholeWord }) =>
    query
      .insertInto("filter_keywords")
      .values({ id, filter_id: filterId, keyword, whole_word: wholeWord })
      .onConflict((conflict) =>
        conflict.column("id").doUpdateSet({ keyword, whole_word: wholeWord }),
      ),
);

export async function saveKeyword(
  { ids }: Platform,
  tx: Transaction,
  filter: Filter,
  wanted: Wording,
  known?: Keyword,
): Promise<Keyword> {
  const id = known?.id ?? ids.next();
  const keyword = checkText("keyword", wanted.keyword ?? known?.keyword ?? "", MAX_TEXT_LENGTH);
  const wholeWord = wanted.wholeWord ?? known?.wholeWord ?? true;
  await tx.run(upsertKeyword, { id, filterId: filter.id, keyword, wholeWord });
  return { id, keyword, wholeWord };
}

function expiryOf({ clock }: Platform, seconds: number | null): number | null {
  if (!seconds) return null;
  if (seconds > 0 && seconds <= MAX_LIFETIME) return clock.now() + Math.round(seconds * SECOND);
  throw invalid(`expires_in must be between 1 and ${MAX_LIFETIME} seconds`);
}
