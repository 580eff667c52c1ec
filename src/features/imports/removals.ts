import { setImmediate } from "node:timers/promises";
import type { Database } from "../../platform/database/database.js";
import type { MemberImportType } from "../../platform/database/schema/imports.js";
import type { ImportRecord } from "./context.js";
import { allEntries } from "./kinds/kinds.js";
import { insertRows } from "./rows.js";

const ROWS_PER_READ = 2000;

/** Adds a row for each entry that an overwrite is to remove. */
export async function listRemovals(
  db: Database,
  record: ImportRecord,
  type: MemberImportType,
): Promise<void> {
  const { keys, unmatched, end, anyWorked } = await readFile(db, record);
  // A file of which nothing worked is a mistake, not a wish to have nothing.
  const entries = anyWorked ? await allEntries(db, record.account_id, type) : [];
  const lacking = entries.filter(
    ({ key, addresses, createdAt }) =>
      createdAt <= record.started_at &&
      !keys.has(key) &&
      !addresses.some((address) => unmatched.has(address.toLowerCase())),
  );
  await insertRows(db, lacking, ({ key, row, addresses: [address = ""] }, at) => ({
    import_id: record.id,
    position: end + at,
    address: "list" in row ? `${address} (${row.list})` : address,
    entry: key,
    outcome: "pending",
  }));
}

async function readFile(
  db: Database,
  { id }: ImportRecord,
): Promise<{ keys: Set<string>; unmatched: Set<string>; end: number; anyWorked: boolean }> {
  const file = { keys: new Set<string>(), unmatched: new Set<string>(), end: 0, anyWorked: false };
  for (let more = true; more; await setImmediate()) {
    const rows = await db.query
      .selectFrom("import_rows")
      .select(["position", "line", "address", "entry", "outcome", "reason"])
      .where("import_id", "=", id)
      .where("position", ">=", file.end)
      .orderBy("position")
      .limit(ROWS_PER_READ)
      .execute();
    for (const { position, line, address, entry, outcome, reason } of rows) {
      if (entry !== null) file.keys.add(entry);
      // A row that failed, or led on to another account, still shows that its account is wanted.
      if (reason !== null && outcome !== "duplicate") file.unmatched.add(address.toLowerCase());
      file.anyWorked ||= line !== null && outcome !== "failed" && outcome !== "duplicate";
      file.end = position + 1;
    }
    more = rows.length === ROWS_PER_READ;
  }
  return file;
}
