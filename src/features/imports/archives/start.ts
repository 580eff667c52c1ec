import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { ImportMode } from "../../../platform/database/schema/imports.js";
import { requireLocalAccount } from "../../accounts/index.js";
import type { ImportsDeps } from "../context.js";
import { pruneLater } from "../prune.js";
import { ATTENDED_FOR, runLater } from "../run.js";
import { checkPackedSize } from "./limits.js";
import { sweepParts } from "./stored.js";

export interface NewArchive {
  file: AsyncIterable<Uint8Array>;
  /** If it is known, a file that is too large is refused before it is read. */
  size?: number;
  /** `overwrite` replaces the profile, and removes nothing. */
  mode?: ImportMode;
  dryRun?: boolean;
  /** The caller will `advance` it. */
  attended?: boolean;
}

export async function startArchive(
  deps: ImportsDeps,
  accountId: Id,
  { file, size = 0, mode = "merge", dryRun = false, attended }: NewArchive,
): Promise<Id> {
  const { db, ids, clock, settings } = deps;
  checkPackedSize(size, (await settings.read()).archive_size);
  const id = ids.next();
  await db.transaction(async (tx) => {
    await requireLocalAccount(tx, accountId);
    await checkNoneRuns(tx, accountId);
    const unfinished = archivesOf(tx, accountId).where("state", "=", "loading");
    await tx.query.deleteFrom("imports").where("id", "in", unfinished).execute();
    const how = { mode, dry_run: dryRun, started_at: clock.now() };
    await tx.query
      .insertInto("imports")
      .values({ id, account_id: accountId, type: "archive", state: "loading", ...how })
      .execute();
    await tx.query.insertInto("archives").values({ import_id: id }).execute();
  });
  try {
    await sweepParts(deps);
    await (await import("./receive.js")).receiveArchive(deps, id, file);
    await db.transaction(async (tx) => {
      await checkNoneRuns(tx, accountId);
      // A member has one stored archive.
      const earlier = archivesOf(tx, accountId).where("state", "=", "finished");
      await tx.query.deleteFrom("archives").where("import_id", "in", earlier).execute();
      await tx.query
        .updateTable("imports")
        .set({ state: "running" })
        .where("id", "=", id)
        .execute();
      await runLater(deps, tx, id, attended ? clock.now() + ATTENDED_FOR : undefined);
      await pruneLater(deps, tx, accountId);
    });
  } catch (error) {
    await db.transaction((tx) => tx.query.deleteFrom("imports").where("id", "=", id).execute());
    throw error;
  } finally {
    await sweepParts(deps);
  }
  return id;
}

function archivesOf({ query }: Transaction, accountId: Id) {
  return query
    .selectFrom("imports")
    .select("id")
    .where("account_id", "=", accountId)
    .where("type", "=", "archive");
}

async function checkNoneRuns(tx: Transaction, accountId: Id): Promise<void> {
  await tx.lock(`archives ${accountId}`);
  if (!(await archivesOf(tx, accountId).where("state", "=", "running").executeTakeFirst())) return;
  throw new KithError(409, "import_running", "Another archive is being imported. Wait for it");
}
