import type { Generated } from "kysely";
import type { Fields, ImportType } from "../../../base/csv/formats.js";
import type { Id } from "../../../base/ids.js";
import type { NullableJsonColumn } from "../columns.js";

export type MemberImportType = Exclude<ImportType, "domain_rules">;
export type ImportMode = "merge" | "overwrite";
export type RowOutcome =
  | "pending"
  | "added"
  | "updated"
  | "unchanged"
  | "removed"
  | "would_add"
  | "would_update"
  | "would_remove"
  | "duplicate"
  | "failed";

export interface ImportTables {
  imports: {
    id: Id;
    account_id: Id;
    type: MemberImportType;
    mode: ImportMode;
    dry_run: boolean;
    /** While its rows are still being stored, nobody has been told of it. */
    state: "loading" | "running" | "finished";
    removals_listed: Generated<boolean>;
    started_at: number;
    finished_at: number | null;
  };
  /** The rows of the file, and after them what overwriting removes. */
  import_rows: {
    import_id: Id;
    position: number;
    /** Null for a removal. */
    line: number | null;
    address: string;
    /** Null if the row could not be read, or repeats another. */
    value: NullableJsonColumn<Partial<Fields>>;
    /** The key of the entry that it stands for, once that is known. */
    entry: string | null;
    outcome: RowOutcome;
    reason: string | null;
    attempts: Generated<number>;
    due_at: Generated<number>;
  };
}
