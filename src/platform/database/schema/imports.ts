import type { Generated } from "kysely";
import type { ImportType } from "../../../base/csv/formats.js";
import type { Id } from "../../../base/ids.js";
import type { NullableJsonColumn } from "../columns.js";

export type MemberImportType = Exclude<ImportType, "domain_rules">;
export type ItemKind = "profile" | "post" | "boost" | "pin" | "like" | "bookmark";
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

/** Where a file lies in a stored archive. */
export interface ArchiveFile {
  name: string;
  /** A zip's files start with a header, and a tar's are bare. */
  packing: "bare" | "stored" | "deflated";
  start: number;
  packed_size: number;
  size: number;
  checksum: number | null;
}

export interface ImportTables {
  imports: {
    id: Id;
    account_id: Id;
    type: MemberImportType | "archive";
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
    /** Null for a row of a CSV file. */
    kind: ItemKind | null;
    /** Null if the row could not be read or repeats another, and once an archive's item is in. */
    value: NullableJsonColumn<object>;
    /** The key of the entry that it stands for, once that is known. */
    entry: string | null;
    outcome: RowOutcome;
    reason: string | null;
    attempts: Generated<number>;
    due_at: Generated<number>;
  };
  /** The imports whose archive is in the media storage. */
  archives: {
    import_id: Id;
    /** Each of its items has a row. */
    listed: Generated<boolean>;
  };
  archive_files: ArchiveFile & {
    import_id: Id;
    /** The position of the row that it belongs to. */
    used_by: number | null;
  };
}
