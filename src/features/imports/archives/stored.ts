// How long an uploaded archive stays. Its row in `archives` decides, and its parts follow.

import { DAY, HOUR } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { ImportsDeps } from "../context.js";
import { FILE_KEPT_FOR } from "./limits.js";
import { ARCHIVES_FOLDER, importOfPart } from "./parts.js";

const SWEEP: JobName<null> = "imports.sweep-archives";

export function storedArchive(
  on: Queryable,
  importId: Id,
): Promise<{ listed: boolean } | undefined> {
  return on.query
    .selectFrom("archives")
    .select("listed")
    .where("import_id", "=", importId)
    .executeTakeFirst();
}

export function archiveGone(): KithError {
  const message = "The archive is no longer stored here. Import the file again";
  return new KithError(410, "archive_gone", message);
}

function sweepLater({ jobs }: ImportsDeps, tx: Transaction): Promise<void> {
  return jobs.enqueue(tx, SWEEP, null, { key: "sweep-archives" });
}

/** Deletes the parts that no archive has any more. */
export async function sweepParts({ db, media: { storage } }: ImportsDeps): Promise<void> {
  const kept = new Set<Id>();
  for await (const { key } of storage.list(ARCHIVES_FOLDER)) {
    const id = importOfPart(key);
    if (kept.has(id) || !isId(id)) continue;
    if (await storedArchive(db, id)) kept.add(id);
    else await storage.delete(key);
  }
}

/** After a real import, unless trying its failed items again would need the files. */
export async function releaseArchive(deps: ImportsDeps, importId: Id): Promise<void> {
  await deps.db.transaction(({ query }) => {
    const needing = query
      .selectFrom("import_rows")
      .select("position")
      .where("import_id", "=", importId)
      .where("outcome", "in", ["failed", "pending"])
      .where("kind", "in", ["post", "profile"])
      .where("value", "is not", null);
    return query
      .deleteFrom("archives")
      .where("import_id", "=", importId)
      .where((eb) => eb.not(eb.exists(needing)))
      .execute();
  });
  await sweepParts(deps);
}

export function expireArchives(deps: ImportsDeps): void {
  const { db, jobs, clock, accounts } = deps;
  jobs.handle(SWEEP, () => sweepParts(deps));
  accounts.hooks.deleted.add(async (tx, { local }) => local && sweepLater(deps, tx));
  jobs.every("imports.expire-archives", HOUR, async () => {
    await db.transaction(async ({ query }) => {
      const expired = query
        .selectFrom("imports")
        .select("id")
        .where((eb) =>
          eb.or([
            eb("finished_at", "<", clock.now() - FILE_KEPT_FOR),
            // Its process died during the upload.
            eb("state", "=", "loading").and("started_at", "<", clock.now() - DAY),
          ]),
        );
      await query.deleteFrom("archives").where("import_id", "in", expired).execute();
    });
    await sweepParts(deps);
  });
}
