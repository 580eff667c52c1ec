import type { Selectable } from "kysely";
import { notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import { type Queryable, statement } from "../../platform/database/database.js";
import type { AnnouncementTables } from "../../platform/database/schema/announcements.js";
import type { CustomEmoji } from "../accounts/index.js";

export interface Announcement {
  id: Id;
  /** Plain text, as typed. */
  text: string;
  /** HTML, with its links. */
  content: string;
  mentionIds: Id[];
  emojis: CustomEmoji[];
  publishAt: number;
  endsAt: number | null;
  updatedAt: number;
  state: "scheduled" | "shown" | "ended";
}

export function announcementOf(
  row: Selectable<AnnouncementTables["announcements"]>,
  now: number,
): Announcement {
  const { id, text, content, emojis, publish_at: publishAt, ends_at: endsAt } = row;
  const state = publishAt > now ? "scheduled" : (endsAt ?? Infinity) > now ? "shown" : "ended";
  const [mentionIds, updatedAt] = [row.mention_ids, row.updated_at];
  return { id, text, content, mentionIds, emojis, publishAt, endsAt, updatedAt, state };
}

export async function findAnnouncement(
  on: Queryable,
  id: Id,
  now: number,
): Promise<Announcement | undefined> {
  if (!isId(id)) return undefined;
  const all = on.query.selectFrom("announcements").selectAll();
  const row = await all.where("id", "=", id).executeTakeFirst();
  return row && announcementOf(row, now);
}

export async function requireShown(on: Queryable, id: Id, now: number): Promise<Announcement> {
  const announcement = await findAnnouncement(on, id, now);
  if (announcement?.state !== "shown") throw notFound("Announcement");
  return announcement;
}

const selectShown = statement<{ accountId: Id; now: number }>()((query, { accountId, now }) =>
  query
    .selectFrom("announcements")
    .leftJoin("announcement_dismissals", (join) =>
      join.onRef("announcement_id", "=", "id").on("account_id", "=", accountId),
    )
    .selectAll("announcements")
    .select("account_id as dismissedBy")
    .where("publish_at", "<=", now)
    .where((eb) => eb("ends_at", "is", null).or("ends_at", ">", now))
    .orderBy("publish_at")
    .orderBy("id"),
);

export async function shownTo(
  on: Queryable,
  accountId: Id,
  now: number,
): Promise<(Announcement & { dismissed: boolean })[]> {
  const rows = await on.run(selectShown, { accountId, now });
  return rows.map((row) => ({ ...announcementOf(row, now), dismissed: row.dismissedBy !== null }));
}

/** Held while an announcement, or what members have done with it, changes. */
export const announcementLock = (id: Id): string => `announcement ${id}`;
