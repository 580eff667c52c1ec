import { type Expression, type SqlBool, sql } from "kysely";
import { notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { oneOf } from "../../platform/database/lists.js";
import { checkPage, readPage } from "../../platform/database/paging.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountsByIds } from "../accounts/index.js";
import { idInLoneKey, loneKey } from "./group-keys.js";
import type { Notification } from "./notification.js";
import {
  complete,
  type NotificationFilter,
  type NotificationRow,
  selectWanted,
  withExactCursors,
} from "./queries.js";

const SAMPLE_SIZE = 8;
const LEAST_BATCH = 100;

export interface GroupFilter extends NotificationFilter {
  /** The types that the app can show as groups. All if absent or empty. */
  groupedTypes?: string[];
}

/** Notifications of one kind about one thing, as far as the end of the page that shows them. */
export interface NotificationGroup {
  key: string;
  count: number;
  latest: Notification;
  /** Who brought about the latest few, newest first. */
  sample: Account[];
  /** The oldest that the page covers. */
  pageMinId: Id;
}

export interface NotificationGroups {
  /** `limit` counts groups. One that spans two pages is on both. */
  list(accountId: Id, query: GroupFilter & PageQuery): Promise<Page<NotificationGroup>>;
  get(accountId: Id, key: string): Promise<NotificationGroup>;
  senders(accountId: Id, key: string, page: PageQuery): Promise<Page<Account>>;
  dismiss(accountId: Id, key: string): Promise<void>;
}

/** The first notification met of a group. `group_key` is null if it is to stand alone. */
type Head = NotificationRow;
/** Both inclusive. */
type Span = { lowest?: bigint; highest?: bigint };

export function createNotificationGroups(platform: Platform): NotificationGroups {
  const { db } = platform;
  const selectGroup = (accountId: Id, key: string) =>
    selectWanted(platform, accountId, { includeFiltered: true }).where(hasKey(key));

  return {
    async list(accountId, asked) {
      const limit = checkPage(asked);
      const query = await withExactCursors(platform, accountId, asked);
      const heads = await findHeads(platform, accountId, { ...query, limit });
      const full = heads.length === limit;
      return {
        items: await summarise(platform, accountId, heads, spanOf(heads, query, full)),
        next: full ? heads.at(-1)?.id : undefined,
        previous: heads[0]?.id,
      };
    },
    async get(accountId, key) {
      const heads = await selectGroup(accountId, key).selectAll().limit(1).execute();
      const [group] = await summarise(platform, accountId, heads, {});
      if (!group) throw notFound("Notification");
      return { ...group, key };
    },
    async senders(accountId, key, query) {
      const page = await readPage(selectGroup(accountId, key).select("from_id"), "id", query);
      const ids = page.items.map(({ from_id }) => from_id);
      return { ...page, items: await accountsByIds(db, ids) };
    },
    async dismiss(accountId, key) {
      await db.transaction((tx) =>
        tx.query
          .deleteFrom("notifications")
          .where("account_id", "=", accountId)
          .where(hasKey(key))
          .execute(),
      );
    },
  };
}

function hasKey(key: string): Expression<SqlBool> {
  const id = idInLoneKey(key);
  return isId(id) ? sql`id = ${id}` : sql`group_key = ${key}`;
}

/** Walks from the cursor until it has met `limit` groups. Newest first, whichever way it walked. */
export async function findHeads(
  platform: Platform,
  accountId: Id,
  query: GroupFilter & PageQuery & { limit: number },
): Promise<Head[]> {
  const { limit, minId, groupedTypes = [] } = query;
  const batch = Math.max(limit, LEAST_BATCH);
  let [after, before] = [minId ?? query.sinceId, query.maxId];
  const heads: Head[] = [];
  const met = new Set<string>();
  while (heads.length < limit) {
    let select = selectWanted(platform, accountId, query).selectAll();
    if (after) select = select.where("id", ">", after);
    if (before) select = select.where("id", "<", before);
    // The rest of a large group is passed over in the database.
    if (met.size > 0) {
      select = select.where(
        sql<boolean>`(group_key is null or not ${oneOf("group_key", [...met])})`,
      );
    }
    const rows = await select
      .orderBy("id", minId ? "asc" : "desc")
      .limit(batch)
      .execute();
    for (const row of rows) {
      const key =
        groupedTypes.length === 0 || groupedTypes.includes(row.type) ? row.group_key : null;
      if (heads.length === limit || (key && met.has(key))) continue;
      if (key) met.add(key);
      heads.push({ ...row, group_key: key });
    }
    if (rows.length < batch) break;
    if (minId) after = rows.at(-1)?.id;
    else before = rows.at(-1)?.id;
  }
  return minId ? heads.reverse() : heads;
}

/** A page covers what lies between its heads. The last one also covers all that is beyond. */
function spanOf(heads: Head[], { minId, maxId, sinceId }: PageQuery, full: boolean): Span {
  const beside = (id: Id | undefined, step: bigint): bigint | undefined =>
    id === undefined ? undefined : BigInt(id) + step;
  const [lowest, highest] = [beside(heads.at(-1)?.id, 0n), beside(heads[0]?.id, 0n)];
  if (full) return { lowest, highest };
  return minId ? { lowest, highest: beside(maxId, -1n) } : { lowest: beside(sinceId, 1n), highest };
}

async function summarise(
  platform: Platform,
  accountId: Id,
  heads: Head[],
  span: Span,
): Promise<NotificationGroup[]> {
  const keys = heads.flatMap(({ group_key }) => group_key ?? []);
  const samples = keys.length > 0 ? await sampleRows(platform, accountId, keys, span) : [];
  const alone = heads.filter(({ group_key }) => group_key === null);
  const notifications = await complete(platform, accountId, [...alone, ...samples]);
  return heads.flatMap(({ id, group_key }) => {
    const members = notifications.filter((each) =>
      group_key ? each.groupKey === group_key : each.id === id,
    );
    const totals = samples.find((row) => row.group_key === group_key);
    const [latest] = members;
    if (!latest) return [];
    return {
      key: group_key ?? loneKey(id),
      count: totals?.count ?? 1,
      latest,
      sample: members.map(({ from }) => from),
      pageMinId: totals?.page_min_id ?? id,
    };
  });
}

/** The latest few of each group, each with the totals of its group. */
function sampleRows(
  platform: Platform,
  accountId: Id,
  keys: string[],
  { lowest = 0n, highest }: Span,
): Promise<(NotificationRow & { count: number; page_min_id: Id | null })[]> {
  let members = selectWanted(platform, accountId)
    .selectAll()
    .select([
      sql<number>`row_number() over (partition by group_key order by id desc)`.as("place"),
      sql<number>`count(*) over (partition by group_key)`.as("count"),
      sql<Id | null>`min(case when id >= ${lowest} then id end) over (partition by group_key)`.as(
        "page_min_id",
      ),
    ])
    .where("group_key", "is not", null)
    .where(oneOf("group_key", keys));
  if (highest !== undefined) members = members.where(sql<boolean>`id <= ${highest}`);
  return platform.db.query
    .selectFrom(members.as("members"))
    .selectAll()
    .where("place", "<=", SAMPLE_SIZE)
    .orderBy("id", "desc")
    .execute();
}
