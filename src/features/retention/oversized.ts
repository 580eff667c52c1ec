// Other servers' posts and profiles that were stored before their size was bounded are cut to fit,
// once. Their documents stay as they were received, and so does all that members wrote.
import {
  fitPost,
  fitProfile,
  MAX_POST_BYTES,
  MAX_PROFILE_BYTES,
} from "../../activitypub/vocabulary/fit.js";
import type { Id } from "../../base/ids.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import { readSetting, writeSetting } from "../../platform/database/settings.js";
import { storedSize } from "../../platform/database/stored-size.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { Platform } from "../../platform/platform.js";
import { PROFILE_COLUMNS } from "../posts/index.js";
import { LOCK_ROWS } from "./sweep.js";

const FIT: JobName<{ stage: number; before: Id | null }> = "retention.fit";
const STARTED = "oversized_rows_fitted";
const ROWS_PER_JOB = 1000;
const BYTES_PER_JOB = 2_000_000;

const STAGES = [
  { table: "posts", columns: ["body"], most: MAX_POST_BYTES, cut: fitStoredPost },
  { table: "accounts", columns: PROFILE_COLUMNS, most: MAX_PROFILE_BYTES, cut: fitStoredProfile },
] as const;

/** Starts the pass, newest rows first, unless this database has had it. */
export async function fitOversized({ db, jobs }: Pick<Platform, "db" | "jobs">): Promise<void> {
  jobs.handle(FIT, ({ stage, before }) =>
    db.transaction(async (tx) => {
      const current = STAGES[stage];
      if (!current) return;
      const next = await fitBatch(tx, current, before);
      await jobs.enqueue(tx, FIT, { stage: next ? stage : stage + 1, before: next });
    }),
  );
  if (await readSetting(db, STARTED)) return;
  // An empty database may be about to be filled from a backup.
  if (!(await db.query.selectFrom("accounts").select("id").limit(1).executeTakeFirst())) return;
  await db.transaction(async (tx) => {
    await writeSetting(tx, STARTED, "true");
    await jobs.enqueue(tx, FIT, { stage: 0, before: null }, { key: FIT });
  });
}

/** Returns the last id that it looked at, or null at the table's end. */
async function fitBatch(
  tx: Transaction,
  { table, columns, most, cut }: (typeof STAGES)[number],
  before: Id | null,
): Promise<Id | null> {
  const select = tx.query.selectFrom(table).select(["id", storedSize(...columns).as("size")]);
  const rows = await (before ? select.where("id", "<", before) : select)
    .orderBy("id", "desc")
    .limit(ROWS_PER_JOB)
    .execute();
  let loaded = 0;
  for (const { id, size } of rows.filter((row) => row.size > most)) {
    await cut(tx, id);
    loaded += size;
    if (loaded > BYTES_PER_JOB) return id;
  }
  return rows[ROWS_PER_JOB - 1]?.id ?? null;
}

async function fitStoredPost({ query }: Transaction, id: Id): Promise<void> {
  const select = query
    .selectFrom("posts")
    .select("body")
    .where("id", "=", id)
    .where("local", "=", false);
  const row = await select.modifyEnd(LOCK_ROWS).executeTakeFirst();
  if (!row) return;
  const body = toJson(fitPost(row.body));
  await query.updateTable("posts").set({ body }).where("id", "=", id).execute();
}

async function fitStoredProfile({ query }: Transaction, id: Id): Promise<void> {
  const row = await query
    .selectFrom("accounts")
    .select(["note", "fields", "emojis", "also_known_as as alsoKnownAs"])
    .where("id", "=", id)
    .where("local", "=", false)
    .modifyEnd(LOCK_ROWS)
    .executeTakeFirst();
  if (!row) return;
  const { note, fields, emojis, alsoKnownAs } = fitProfile(row);
  await query
    .updateTable("accounts")
    .set({ note, fields: toJson(fields), emojis: toJson(emojis) })
    .set({ also_known_as: toJson(alsoKnownAs) })
    .where("id", "=", id)
    .execute();
}
