import type { Selectable } from "kysely";
import type { Id } from "../../base/ids.js";
import type { SchedulingTables } from "../../platform/database/schema/scheduling.js";
import type { Attachment, Media } from "../media/index.js";
import type { NewPost } from "../posts/index.js";

/** Stored whole, as JSON, so that it has whatever a new post can have. */
export type ScheduledDraft = Omit<NewPost, "byApp" | "idempotencyKey" | "accepted">;

export interface ScheduledPost {
  id: Id;
  scheduledAt: number;
  draft: ScheduledDraft;
  attachments: Attachment[];
  /** Why it did not go out. It is kept until it is given a new time or cancelled. */
  failure: string | null;
}

export type ScheduledRow = Selectable<SchedulingTables["scheduled_posts"]>;

export const draftOf = (row: ScheduledRow): ScheduledDraft => row.draft;

export async function withAttachments(
  media: Media,
  rows: ScheduledRow[],
): Promise<ScheduledPost[]> {
  const held = await media.heldBy(rows.map(({ id }) => id));
  return rows.map((row) => ({
    id: row.id,
    scheduledAt: row.scheduled_at,
    draft: draftOf(row),
    attachments: [...new Set(draftOf(row).mediaIds)].flatMap(
      (mediaId) => held.find(({ id }) => id === mediaId) ?? [],
    ),
    failure: row.failure,
  }));
}

/** Held while any of an account's scheduled posts changes. */
export const scheduleLock = (accountId: Id): string => `schedule ${accountId}`;
