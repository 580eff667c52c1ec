import { KithError } from "../../../base/errors.js";

export const BATCH_ROWS = 250;

export type ColumnKind = "integer" | "real" | "boolean" | "json" | "bytes" | "text";

export interface Table {
  name: string;
  columns: { name: string; kind: ColumnKind }[];
  /** The last value that its serial key gave out, which may be above any that is left. */
  lastSerial?: number;
}

/** Values as PostgreSQL writes them as text. */
export type Row = (string | null)[];
export type Batches = AsyncIterable<Row[]>;

/** An installation's data at one moment, in a form that is the same for both databases. */
export interface Snapshot {
  /** Of the schema. */
  version: number;
  tables: Table[];
  /** Tables are read in the order of `tables`. */
  rows(table: Table): Batches;
}

/** A migrated database that is being filled. Foreign keys are checked at the end. */
export interface Target {
  /** Replaces the table's rows. */
  load(table: Table, batches: Batches): Promise<void>;
  rows: Snapshot["rows"];
}

/** Each database keeps these two in its own way. */
export const SEARCH: Table = {
  name: "post_search",
  columns: [
    { name: "id", kind: "integer" },
    { name: "words", kind: "text" },
  ],
};

export const JOBS: Table = {
  name: "jobs",
  columns: [
    { name: "name", kind: "text" },
    { name: "payload", kind: "json" },
    { name: "key", kind: "text" },
    { name: "run_at", kind: "integer" },
  ],
};

export function kindOf(type: string): ColumnKind {
  if (/json/i.test(type)) return "json";
  if (/bool/i.test(type)) return "boolean";
  if (/int/i.test(type)) return "integer";
  if (/real|double|float|numeric/i.test(type)) return "real";
  return /blob|bytea/i.test(type) ? "bytes" : "text";
}

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function notEmpty(reason: string): KithError {
  const message = `The destination is not empty: ${reason}. Kith never overwrites data, so give it an empty database, or one that has no account yet.`;
  return new KithError(409, "not_empty", message);
}

export function noInstallation(place: string): KithError {
  return new KithError(404, "no_installation", `There is no Kith database in ${place}`);
}

/** Finds a row if the installation has, or once had, an account of its own. */
export const ANY_ACCOUNT =
  "select 1 from users union all select 1 from accounts where local limit 1";

export function destinationInUse(): KithError {
  return new KithError(409, "still_serving", "Kith is running on the destination. Stop it first.");
}
