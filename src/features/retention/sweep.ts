import { type Expression, sql } from "kysely";
import type { Transaction } from "../../platform/database/database.js";
import { byDialect } from "../../platform/database/dialects.js";
import type { RetentionDeps } from "./context.js";

export interface Batch extends RetentionDeps {
  tx: Transaction;
  /** The id of the last row that has been looked at. */
  after: string;
  /** Only what is older than this may go. */
  cutoff: number;
}

/** Looks at the next few rows of a table. `next` is absent at its end. */
export type Sweep = (batch: Batch) => Promise<{ pruned: number; next?: string }>;

export const BATCH_SIZE = 200;

/**
 * Ends a select whose rows are then checked and deleted. A favourite or a follow that is being made
 * either commits before that check, or fails: it is never deleted unseen. SQLite has one writer.
 */
export const LOCK_ROWS: Expression<unknown> = byDialect({
  sqlite: sql``,
  postgres: sql`for update`,
});

export function cursorAfter(rows: { id: string | number }[]): string | undefined {
  return rows[BATCH_SIZE - 1]?.id.toString();
}
