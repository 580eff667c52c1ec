import { type SelectQueryBuilder, sql } from "kysely";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Queryable } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { NotificationTables } from "../../platform/database/schema/notifications.js";
import type { PostTables } from "../../platform/database/schema/posts.js";
import type { Platform } from "../../platform/platform.js";
import { accountsByIds } from "../accounts/index.js";
import { reportsByIds, warningsByIds } from "../moderation/index.js";
import { postsByIds } from "../posts/index.js";
import { severancesByIds } from "../relationships/index.js";
import { loneKey } from "./group-keys.js";
import { NOTIFICATION_TYPES, type Notification } from "./notification.js";
import { isWanted, outlastsLimit } from "./wanted.js";

/** The gap between two doubles of 63 bits. */
const MAX_ROUNDING = 1024n;
const LARGEST_ID = 2n ** 63n - 1n;

const REACTION = "pleroma:emoji_reaction";

export type NotificationRow = NotificationTables["notifications"];

/** A type that is not known here matches nothing, and is no error: apps name newer ones. */
export interface NotificationFilter {
  /** All if absent or empty. */
  types?: string[];
  excludeTypes?: string[];
  /** Only what this account brought about, held back or not. */
  fromId?: Id;
  includeFiltered?: boolean;
}

export function selectWanted(
  { db, clock }: Platform,
  accountId: Id,
  filter: NotificationFilter = {},
): SelectQueryBuilder<Schema, "notifications", object> {
  const { types = [], excludeTypes = [], fromId } = filter;
  const kept = NOTIFICATION_TYPES.filter(
    (type) => (types.length === 0 || types.includes(type)) && !excludeTypes.includes(type),
  );
  let select = db.query
    .selectFrom("notifications")
    .where("account_id", "=", accountId)
    .where(isWanted(clock.now()))
    .where(outlastsLimit);
  if (fromId) select = select.where("from_id", "=", fromId);
  else if (!filter.includeFiltered) select = select.where(sql<boolean>`not filtered`);
  if (kept.length === NOTIFICATION_TYPES.length) return select;
  // One type, as in an app's tab of mentions, is read in order from its own index.
  const [only] = kept.length === 1 ? kept : [];
  return only ? select.where("type", "=", only) : select.where(oneOf("type", kept));
}

export async function listNotifications(
  platform: Platform,
  accountId: Id,
  query: NotificationFilter & PageQuery = {},
): Promise<Page<Notification>> {
  const cursors = await withExactCursors(platform, accountId, query);
  const page = await readPage(selectWanted(platform, accountId, query).selectAll(), "id", cursors);
  return { ...page, items: await complete(platform, accountId, page.items) };
}

export async function findNotification(
  platform: Platform,
  accountId: Id,
  id: Id,
): Promise<Notification | undefined> {
  if (!isId(id)) return undefined;
  const rows = await selectWanted(platform, accountId, { includeFiltered: true })
    .selectAll()
    .where("id", "=", id)
    .execute();
  return (await complete(platform, accountId, rows))[0];
}

/**
 * Pushes and groups give a notification's id as a number, which an app in JavaScript rounds.
 * Finds the one that would read as `id`, unless there are several.
 */
export async function findRoundedNotification(
  platform: Platform,
  accountId: Id,
  id: Id,
): Promise<Notification | undefined> {
  if (!isId(id) || String(Number(id)) !== id) return undefined;
  const highest = BigInt(id) + MAX_ROUNDING;
  const near = await selectWanted(platform, accountId, { includeFiltered: true })
    .selectAll()
    .where("id", ">=", String(BigInt(id) - MAX_ROUNDING))
    .where("id", "<=", String(highest < LARGEST_ID ? highest : LARGEST_ID))
    .execute();
  const rows = near.filter((row) => Number(row.id) === Number(id));
  return rows.length === 1 ? (await complete(platform, accountId, rows))[0] : undefined;
}

/** A cursor that was rounded down would make the notification that it names seem new for ever. */
export async function withExactCursors<Query extends PageQuery>(
  platform: Platform,
  accountId: Id,
  query: Query,
): Promise<Query> {
  const exact: PageQuery = {};
  for (const name of ["maxId", "sinceId", "minId"] as const) {
    const id = query[name];
    const found = id && (await findRoundedNotification(platform, accountId, id));
    if (found) exact[name] = found.id;
  }
  return { ...query, ...exact };
}

export async function countNotifications(
  platform: Platform,
  accountId: Id,
  { sinceId, limit, ...filter }: NotificationFilter & { sinceId?: Id; limit: number },
): Promise<number> {
  const rows = await selectWanted(platform, accountId, filter)
    .select("id")
    .where("id", ">", sinceId ?? "0")
    .limit(limit)
    .execute();
  return rows.length;
}

export async function complete(
  { db }: Platform,
  accountId: Id,
  rows: NotificationRow[],
): Promise<Notification[]> {
  const idsIn = (column: `${"from" | "post" | "severance" | "warning" | "report"}_id`): Id[] => [
    ...new Set(rows.flatMap((row) => row[column] ?? [])),
  ];
  const severanceIds = idsIn("severance_id");
  const [senders, posts, severances, warnings, reports] = await Promise.all([
    accountsByIds(db, idsIn("from_id")),
    postsByIds(db, idsIn("post_id")),
    severanceIds.length > 0 ? severancesByIds(db, accountId, severanceIds) : [],
    warningsByIds(db, idsIn("warning_id")),
    reportsByIds(db, idsIn("report_id")),
  ]);
  const reactions = await reactionsIn(db, rows);
  return rows.flatMap((row) => {
    const from = senders.find(({ id }) => id === row.from_id);
    const post = posts.find(({ id }) => id === row.post_id);
    const severance = severances.find(({ id }) => id === row.severance_id);
    // Deleted between one statement and the next.
    if (!from || (row.post_id && !post)) return [];
    return {
      id: row.id,
      type: row.type,
      from,
      post,
      severance,
      warning: warnings.find(({ id }) => id === row.warning_id),
      report: reports.find(({ id }) => id === row.report_id),
      emoji:
        row.type === REACTION
          ? reactions.find(
              ({ post_id, account_id }) => post_id === row.post_id && account_id === row.from_id,
            )
          : undefined,
      notice: row.notice ?? undefined,
      groupKey: row.group_key ?? loneKey(row.id),
      filtered: row.filtered,
      createdAt: row.created_at,
    };
  });
}

async function reactionsIn(
  on: Queryable,
  all: NotificationRow[],
): Promise<PostTables["reactions"][]> {
  const rows = all.filter(({ type }) => type === REACTION);
  if (rows.length === 0) return [];
  return on.query
    .selectFrom("reactions")
    .selectAll()
    .where(
      oneOf(
        "post_id",
        rows.flatMap(({ post_id }) => post_id ?? []),
      ),
    )
    .where(
      oneOf(
        "account_id",
        rows.map(({ from_id }) => from_id),
      ),
    )
    .orderBy("id", "desc")
    .execute();
}
