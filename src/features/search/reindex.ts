// After the rules for words have changed, a migration sets PROGRESS to "users" and makes the daily
// job due. All is then indexed again, a batch in each job, while the server runs.

import { sql } from "kysely";
import { DAY } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readSetting, writeSetting } from "../../platform/database/settings.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { accountsByIds } from "../accounts/index.js";
import { postsByIds, reindexPost } from "../posts/index.js";
import { rekeyTags } from "../timelines/index.js";
import { reindexAccount } from "./accounts.js";
import type { SearchDeps } from "./context.js";

const PROGRESS = "reindexing";
const REINDEX: JobName<null> = "search.reindex";
const BATCH_SIZE = 100;

type Stage = (tx: Transaction, ids: Id[]) => Promise<void>;

const STAGES: [table: "users" | "posts" | "accounts", redo: Stage][] = [
  [
    "users",
    async (tx, ids) => {
      for (const id of ids) await rekeyTags(tx, id);
    },
  ],
  [
    "posts",
    async (tx, ids) => {
      // They may be being edited or deleted, so they are read again once that is over.
      const uris = await tx.query
        .selectFrom("posts")
        .select("uri")
        .where(oneOf("id", ids))
        .execute();
      await tx.lock(...uris.map(({ uri }) => uri));
      for (const post of await postsByIds(tx, ids))
        if (!post.boostOfId) await reindexPost(tx, post);
    },
  ],
  [
    "accounts",
    async (tx, ids) => {
      await tx.lock(...(await accountsByIds(tx, ids)).map(({ uri }) => uri));
      for (const account of await accountsByIds(tx, ids)) await reindexAccount(tx, account);
    },
  ],
];

export function reindexInBackground({ db, jobs }: SearchDeps): void {
  const goOn = (): Promise<void> =>
    db.transaction(async (tx) => {
      await tx.lock(PROGRESS);
      const progress = await readSetting(tx, PROGRESS);
      const next = progress && (await reindexBatch(tx, progress));
      if (!next)
        return void (await tx.query.deleteFrom("settings").where("name", "=", PROGRESS).execute());
      await writeSetting(tx, PROGRESS, next);
      await jobs.enqueue(tx, REINDEX, null, { key: REINDEX });
    });
  jobs.handle(REINDEX, goOn);
  jobs.every(REINDEX, DAY, goOn);
}

/** Progress is a table, and the id below which work is left: the newest go first. */
async function reindexBatch(tx: Transaction, progress: string): Promise<string | undefined> {
  const [name, below] = progress.split(" ");
  const at = STAGES.findIndex(([table]) => table === name);
  const [table, redo] = STAGES[at] ?? [];
  if (!table || !redo) return undefined;
  const key = sql.ref<Id>(table === "users" ? "account_id" : "id");
  const rows = await tx.query
    .selectFrom(table)
    .select(key.as("id"))
    .$if(below !== undefined, (all) => all.where(key, "<", below ?? "0"))
    .orderBy(key, "desc")
    .limit(BATCH_SIZE)
    .execute();
  await redo(
    tx,
    rows.map(({ id }) => id),
  );
  const last = rows[BATCH_SIZE - 1];
  return last ? `${table} ${last.id}` : STAGES[at + 1]?.[0];
}
