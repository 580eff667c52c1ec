import type { ExportType, Row } from "../../../base/csv/formats.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { Work } from "../../relationships/index.js";
import type { ImportsDeps } from "../context.js";

/** Something that an account holds: a follow, a block, a place on a list. */
export interface Entry<Type extends ExportType> {
  /** The same for a row and the entry that it stands for, however the row spells it. */
  key: string;
  row: Row<Type>;
  /** The ways in which a row might spell it, the usual one first. */
  addresses: string[];
  createdAt: number;
}

/** Reads entries in a steady order. `cursor` is that of the last page, and absent at the end. */
export type Entries<Type extends ExportType> = (
  on: Queryable,
  ownerId: Id,
  after: string | undefined,
) => Promise<{ entries: Entry<Type>[]; cursor?: string }>;

/** Runs a request to another server when that server's turn has come. */
export type Ask = <Result>(address: string, request: () => Promise<Result>) => Promise<Result>;

export interface Located {
  key: string;
  /** Worth telling the user, though the row is fine. */
  remark?: string;
}

export type Change = "added" | "updated" | "unchanged";

/** A row that needs nothing more but its transaction. */
export interface Ready extends Partial<Located> {
  change(tx: Transaction): Promise<Change | "removed">;
}

/** What sets one type of import apart from the others. */
export interface Kind<Type extends ExportType> {
  entries: Entries<Type>;
  locate(deps: ImportsDeps, ownerId: Id, row: Row<Type>, ask: Ask): Promise<Located>;
  put(deps: ImportsDeps, work: Work, ownerId: Id, key: string, row: Row<Type>): Promise<Change>;
  remove(deps: ImportsDeps, work: Work, ownerId: Id, key: string): Promise<unknown>;
}

export const ENTRIES_PER_PAGE = 1000;

export function pageOf<Found extends { cursor: string }, Type extends ExportType>(
  rows: Found[],
  toEntry: (row: Found) => Entry<Type>,
): Awaited<ReturnType<Entries<Type>>> {
  return { entries: rows.map(toEntry), cursor: rows[ENTRIES_PER_PAGE - 1]?.cursor };
}
