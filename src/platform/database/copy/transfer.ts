import { hash } from "node:crypto";
import { KithError, messageOf } from "../../../base/errors.js";
import { isJsonObject } from "../../../base/json.js";
import type { Batches, ColumnKind, Row, Snapshot, Table, Target } from "./snapshot.js";

export interface Progress {
  phase: "copying" | "verifying";
  table: string;
  /** Of this table, so far. */
  rows: number;
}

export interface TableSummary {
  table: string;
  rows: number;
  checksum: string;
}

/** Loads every table, and reads each back to compare its count and checksum with the source's. */
export async function transfer(
  source: Snapshot,
  target: Target,
  onProgress?: (progress: Progress) => void,
): Promise<TableSummary[]> {
  const summaries: TableSummary[] = [];
  for (const table of source.tables) {
    const sent = createTally(table, (rows) =>
      onProgress?.({ phase: "copying", table: table.name, rows }),
    );
    const kept = createTally(table, (rows) =>
      onProgress?.({ phase: "verifying", table: table.name, rows }),
    );
    await target.load(table, passing(source.rows(table), sent.add)).catch((cause) => {
      if (cause instanceof KithError) throw cause;
      const message = `Cannot copy the table ${table.name}: ${messageOf(cause)}. Nothing was kept.`;
      throw new KithError(500, "copy_failed", message, { cause });
    });
    for await (const batch of target.rows(table)) kept.add(batch);
    const [expected, actual] = [sent.summary(), kept.summary()];
    if (expected.rows !== actual.rows || expected.checksum !== actual.checksum) {
      const message = `The table ${table.name} did not arrive intact: ${expected.rows} rows with checksum ${expected.checksum} were read, and ${actual.rows} with ${actual.checksum} stored. Nothing was kept.`;
      throw new KithError(500, "copy_mismatch", message);
    }
    summaries.push(actual);
  }
  return summaries;
}

async function* passing(batches: Batches, see: (batch: Row[]) => void): Batches {
  for await (const batch of batches) {
    see(batch);
    yield batch;
  }
}

interface Tally {
  add(batch: Row[]): void;
  summary(): TableSummary;
}

/** The checksum is the sum of the rows' hashes, so their order does not matter. */
function createTally({ name, columns }: Table, report: (rows: number) => void): Tally {
  let rows = 0;
  let sum = 0n;
  return {
    add(batch) {
      for (const row of batch) {
        const values = columns.map(({ kind }, index) => canonical(row[index] ?? null, kind));
        sum += BigInt(`0x${hash("sha256", JSON.stringify(values))}`);
      }
      rows += batch.length;
      report(rows);
    },
    summary: () => ({ table: name, rows, checksum: BigInt.asUintN(128, sum).toString(16) }),
  };
}

/** PostgreSQL reorders JSON's keys and respells numbers. */
function canonical(value: string | null, kind: ColumnKind): unknown {
  if (value === null) return null;
  if (kind === "real") return Number(value);
  return kind === "json" ? [JSON.parse(value, sortKeys)] : value;
}

function sortKeys(_: string, value: unknown): unknown {
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
