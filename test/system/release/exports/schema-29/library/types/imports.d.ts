import type { Page } from "../../base/page.js";
import type { Own } from "./relationships.js";
type ImportType = "following" | "blocks" | "mutes" | "domain_blocks" | "domain_bars" | "lists" | "bookmarks" | "notes";
type Mode = "merge" | "overwrite";
export interface Import {
    id: string;
    type: ImportType;
    mode: Mode;
    dryRun: boolean;
    state: "running" | "finished";
    total: number;
    processed: number;
    /** By outcome. */
    counts: Partial<Record<string, number>>;
    startedAt: number;
    finishedAt: number | null;
}
export interface ImportedRow {
    /** Null for a removal. */
    line: number | null;
    address: string;
    /** docs/import-export.md lists them. */
    outcome: string;
    reason: string | null;
}
/** An account's lists, to and from CSV. Imports make progress once `start()` has been called. */
export interface Imports {
    export: Own<[type: ImportType | "followers"], string>;
    start: Own<[file: {
        type: ImportType;
        file: Uint8Array;
        mode?: Mode;
        dryRun?: boolean;
    }], Import>;
    get: Own<[importId: string], Import>;
    /** In the file's order: `maxId` is the `next` of the page before. */
    rows: Own<[importId: string, page?: {
        limit?: number;
        maxId?: string;
    }], Page<ImportedRow>>;
    /** Tries the rows that failed again. */
    retry: Own<[importId: string], Import>;
    /** Does what a dry run showed. */
    apply: Own<[importId: string], Import>;
}
export {};
