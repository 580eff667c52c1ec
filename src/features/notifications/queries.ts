import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import type { NotificationTables } from "../../platform/database/schema/notifications.js";
import type { Platform } from "../../platform/platform.js";
import { accountsByIds } from "../accounts/index.js";
import { postsByIds } from "../posts/index.js";
import { severancesByIds } from "../relationships/index.js";
import { NOTIFICATION_TYPES, type Notification } from "./notification.js";
import { isWanted } from "./wanted.js";

/** The gap between two doubles of 63 bits. */
const MAX_ROUNDING = 1024n;

/** A type that is not known here matches nothing, and is no error: apps name newer ones. */
export interface NotificationFilter {
  /** All if absent or empty. */
  types?: string[];
  excludeTypes?: string[];
  /** Only what this account brought about. */
  fromId?: Id;
}

function selectWanted({ db, clock }: Platform, accountId: Id, filter: NotificationFilter = {}) {
  const { types = [], excludeTypes = [], fromId } = filter;
  const kept = NOTIFICATION_TYPES.filter(
    (type) => (types.length === 0 || types.includes(type)) && !excludeTypes.includes(type),
  );
  let select = db.query
    .selectFrom("notifications")
    .where("account_id", "=", accountId)
    .where(isWanted(clock.now()));
  if (fromId) select = select.where("from_id", "=", fromId);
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
  const page = await readPage(selectWanted(platform, accountId, query).selectAll(), "id", query);
  return { ...page, items: await complete(platform, accountId, page.items) };
}

export async function findNotification(
  platform: Platform,
  accountId: Id,
  id: Id,
): Promise<Notification | undefined> {
  if (!isId(id)) return undefined;
  const rows = await selectWanted(platform, accountId).selectAll().where("id", "=", id).execute();
  return (await complete(platform, accountId, rows))[0];
}

/**
 * A push gives its notification's id as a number, which an app in JavaScript rounds as it reads.
 * Finds the one that would read as `id`, unless there are several.
 */
export async function findRoundedNotification(
  platform: Platform,
  accountId: Id,
  id: Id,
): Promise<Notification | undefined> {
  if (!isId(id) || String(Number(id)) !== id) return undefined;
  const near = await selectWanted(platform, accountId)
    .selectAll()
    .where("id", ">=", String(BigInt(id) - MAX_ROUNDING))
    .where("id", "<=", String(BigInt(id) + MAX_ROUNDING))
    .execute();
  const rows = near.filter((row) => Number(row.id) === Number(id));
  return rows.length === 1 ? (await complete(platform, accountId, rows))[0] : undefined;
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

async function complete(
  { db }: Platform,
  accountId: Id,
  rows: NotificationTables["notifications"][],
): Promise<Notification[]> {
  const idsIn = (column: "from_id" | "post_id" | "severance_id"): Id[] => [
    ...new Set(rows.flatMap((row) => row[column] ?? [])),
  ];
  const severanceIds = idsIn("severance_id");
  const [senders, posts, severances] = await Promise.all([
    accountsByIds(db, idsIn("from_id")),
    postsByIds(db, idsIn("post_id")),
    severanceIds.length > 0 ? severancesByIds(db, accountId, severanceIds) : [],
  ]);
  return rows.flatMap((row) => {
    const from = senders.find(({ id }) => id === row.from_id);
    const post = posts.find(({ id }) => id === row.post_id);
    const severance = severances.find(({ id }) => id === row.severance_id);
    // Deleted between one statement and the next.
    if (!from || (row.post_id && !post)) return [];
    return { id: row.id, type: row.type, from, post, severance, createdAt: row.created_at };
  });
}
