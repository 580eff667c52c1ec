import { DAY } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { ImportsDeps } from "./context.js";
import { KEPT_IMPORTS } from "./queries.js";

const PRUNE: JobName<{ accountId: Id }> = "imports.prune";
const KEPT_FOR = 30 * DAY;
const ROWS_PER_DELETE = 2000;

export function pruneLater({ jobs }: ImportsDeps, tx: Transaction, accountId: Id): Promise<void> {
  return jobs.enqueue(tx, PRUNE, { accountId }, { key: `prune-imports ${accountId}` });
}

/** An import is a copy of private lists, so it is not kept for long, nor after its account. */
export function pruneImports(deps: ImportsDeps): void {
  const { db, jobs, clock, accounts } = deps;
  const ended = () => db.query.selectFrom("imports").select("id").where("state", "!=", "running");

  async function remove(imports: { id: Id }[]): Promise<void> {
    for (const { id } of imports) while (await db.transaction((tx) => removeSome(tx, id)));
  }

  jobs.handle(PRUNE, async ({ accountId }) => {
    const own = await ended().where("account_id", "=", accountId).orderBy("id", "desc").execute();
    await remove(own.slice(KEPT_IMPORTS));
  });
  jobs.every("prune-imports", DAY, async () =>
    remove(
      await ended()
        .where("started_at", "<", clock.now() - KEPT_FOR)
        .execute(),
    ),
  );
  accounts.hooks.deleted.add((tx, { id }) =>
    tx.query.deleteFrom("imports").where("account_id", "=", id).execute(),
  );
}

/** Says whether there is more. */
async function removeSome({ query }: Transaction, id: Id): Promise<boolean> {
  const last = await query
    .selectFrom("import_rows")
    .select("position")
    .where("import_id", "=", id)
    .orderBy("position", "desc")
    .limit(1)
    .executeTakeFirst();
  if (!last) {
    await query.deleteFrom("imports").where("id", "=", id).execute();
    return false;
  }
  await query
    .deleteFrom("import_rows")
    .where("import_id", "=", id)
    .where("position", ">", last.position - ROWS_PER_DELETE)
    .execute();
  return true;
}
