// What the kinds of item share.

import { DAY } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Account } from "../../accounts/index.js";
import type { Dated } from "../../posts/index.js";
import type { ImportRecord, ImportsDeps, RowRecord } from "../context.js";
import type { Change, Ready } from "../kinds/kind.js";
import { findFile, type PackedFile } from "./contents.js";
import { badArchive } from "./limits.js";
import { archiveGone, storedArchive } from "./stored.js";

/** One item's turn. */
export interface Turn {
  deps: ImportsDeps;
  record: ImportRecord;
  row: RowRecord;
  account: Account;
}

export function settled(outcome: Change, remark?: string): Ready {
  return { remark, change: async () => outcome };
}

/** A file serves one item, or a small archive could fill the disk. Undefined if it is missing. */
export async function claimFile(
  { deps, record, row }: Turn,
  name: string,
): Promise<PackedFile | undefined> {
  const file = await findFile(deps, record.id, name);
  if (!file) {
    if (await storedArchive(deps.db, record.id)) return undefined;
    throw archiveGone();
  }
  const { numUpdatedRows } = await deps.db.transaction(({ query }) =>
    query
      .updateTable("archive_files")
      .set({ used_by: row.position })
      .where("import_id", "=", record.id)
      .where("name", "=", name)
      .where((eb) => eb("used_by", "is", null).or("used_by", "=", row.position))
      .executeTakeFirstOrThrow(),
  );
  if (numUpdatedRows === 0n) throw badArchive(`${name} belongs to another item of the archive`);
  return file;
}

/** Deleting it again would tell every follower, and a deleted post is not imported a second time. */
export async function refuseIfCleanedUp(
  { deps: { cleanup, clock }, account }: Turn,
  post: Dated & { hasPoll?: boolean; hasMedia?: boolean },
): Promise<void> {
  const { enabled, minAgeDays, ...keeps } = await cleanup.get(account.id);
  const kept =
    post.createdAt > clock.now() - minAgeDays * DAY ||
    (keeps.keepDirect && post.visibility === "direct") ||
    (keeps.keepPolls && post.hasPoll) ||
    (keeps.keepMedia && post.hasMedia);
  if (!enabled || kept) return;
  const message = `You have posts deleted after ${minAgeDays} days, so this would go at once. Turn that off in your settings, and retry`;
  throw new KithError(409, "cleanup_enabled", message);
}
