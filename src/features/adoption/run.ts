import { KithError, messageOf } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { createBatch, type FilledBatch } from "./batch.js";
import type { Progress, Scene } from "./context.js";
import type { SourceFiles } from "./mastodon/files.js";
import { newTally, noteReason, type Tally } from "./report.js";
import type { Outcome, Step } from "./step.js";
import { copyFiles } from "./target/copying.js";
import type { Target } from "./target/target.js";

const BATCH_SIZE = 1000;
/** From so many rows on, it pays to write in a thread, and to build indexes afterwards. */
export const MANY_ROWS = 10_000;

type Row = { id: Id; repeated?: boolean } & Record<string, unknown>;

export interface Run {
  scene: Scene;
  files: SourceFiles;
  /** Absent in a dry run. */
  target?: Target;
  onProgress?(progress: Progress): void;
}

/** Carries what is left of a step. Each batch commits with its tally, so a run can stop anywhere. */
export async function runStep(run: Run, step: Step): Promise<{ inMastodon: number; tally: Tally }> {
  const { scene, files, target, onProgress } = run;
  const inMastodon = await scene.source.count(step.table, step.where);
  const tally = target?.tallyOf(step.name) ?? firstTally(step);
  if (tally.done || inMastodon === 0) return { inMastodon, tally };

  const saving = target?.startSaving(step.name, step.plain === true && inMastodon >= MANY_ROWS);
  try {
    for await (const rows of batchesOf(scene, step, tally.after)) {
      const batch = await convert(scene, step, rows, tally);
      for (const path of await copyFiles(batch.files, files, target?.storage))
        noteReason(tally, "a file is missing from Mastodon's storage", path);
      tally.after = rows.at(-1)?.id;
      await saving?.add(batch, tally);
      onProgress?.({
        doing: step.name,
        rows: { done: tally.carried + tally.leftOut, of: inMastodon },
      });
    }
    await saving?.end(tally);
  } catch (cause) {
    await saving?.end().catch(() => {});
    if (cause instanceof KithError) throw cause;
    const message = `Cannot carry ${step.name}: ${messageOf(cause)}. What was carried is kept, and the next run goes on from there.`;
    throw new KithError(500, "adoption_failed", message, { cause });
  }
  return { inMastodon, tally };
}

function firstTally({ chosen }: Step): Tally {
  const tally = newTally();
  for (const [why, count] of Object.entries(chosen?.passedOver ?? {})) {
    if (count > 0) noteReason(tally, why, undefined, count);
    tally.leftOut += count;
  }
  return tally;
}

async function* batchesOf({ source }: Scene, step: Step, after?: Id): AsyncIterable<Row[]> {
  const { table, select, joins = "", where = "true", chosen, unique, preferring = "t.id" } = step;
  const repeated =
    unique && `row_number() over (partition by ${unique} order by ${preferring}) > 1 as repeated`;
  const query = `select ${["t.*", select, repeated].filter(Boolean)} from ${table} t ${joins}`;
  if (!chosen) {
    const rest = after === undefined ? "" : `where id > ${BigInt(after)}`;
    return yield* source.batches(
      `select * from (${query} where ${where}) every ${rest} order by id`,
      BATCH_SIZE,
    );
  }
  const { ids } = chosen;
  const start = after === undefined ? 0 : ids.indexOf(BigInt(after)) + 1;
  for (let at = start; at < ids.length; at += BATCH_SIZE) {
    const some = `{${ids.subarray(at, at + BATCH_SIZE).join()}}`;
    yield await source.rows(`${query} where t.id = any($1) order by t.id`, [some]);
  }
}

async function convert(scene: Scene, step: Step, rows: Row[], tally: Tally): Promise<FilledBatch> {
  const { accounts = [], posts = [] } = step;
  const idsIn = (row: Row, columns: string[]): Id[] => columns.map((column) => row[column] as Id);
  const people = await scene.people.load(
    rows.flatMap((row) => [...idsIn(row, accounts), ...(step.others?.(row) ?? [])]),
  );
  const batch = createBatch(scene.now, people, (why, example) => noteReason(tally, why, example));
  const loaded = await step.load?.(rows);

  function hindrance(row: Row): Outcome {
    if (row.repeated) return "it repeats another";
    for (const column of accounts) {
      const person = people.get(row[column] as Id);
      if (!person) return "its account is not carried";
      if (person.deleted) return "its account has been deleted";
      row[column] = person.id;
    }
    if (!idsIn(row, posts).every(scene.selection.has)) return "its post is not carried";
  }

  for (const row of rows) {
    const why = hindrance(row) ?? (await step.carry(row, batch, loaded));
    if (why) noteReason(tally, why, step.label?.(row) ?? row.id);
    tally[why ? "leftOut" : "carried"]++;
  }
  return batch;
}
