import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page } from "../../base/page.js";
import { requireLocalAccount } from "../accounts/index.js";
import { type NewArchive, startArchive } from "./archives/start.js";
import { expireArchives } from "./archives/stored.js";
import type { ImportsDeps } from "./context.js";
import { allEntries, MEMBER_EXPORT_TYPES, type MemberExportType } from "./kinds/kinds.js";
import { pruneImports } from "./prune.js";
import {
  getImport,
  type Import,
  type ImportedRow,
  listImports,
  type RowQuery,
  rowsOf,
} from "./queries.js";
import { type Advance, abandon, runImports } from "./run.js";
import { applyDryRun, type NewImport, retryFailed, startImport } from "./start.js";

/** An account's lists as CSV, and its archive, in and out. Another account's import is `not_found`. */
export interface Imports {
  export(accountId: Id, type: MemberExportType): Promise<string>;
  /** The rows are then worked through by jobs. */
  start(accountId: Id, file: NewImport): Promise<Import>;
  /** A zip, which is made as it is read. */
  exportArchive(accountId: Id): Promise<AsyncIterable<Uint8Array>>;
  /** Resolves once the file is stored. Its items are then listed and worked through by jobs. */
  startArchive(accountId: Id, archive: NewArchive): Promise<Import>;
  get(accountId: Id, importId: Id): Promise<Import>;
  /** The latest, newest first. */
  list(accountId: Id): Promise<Import[]>;
  rows(accountId: Id, importId: Id, query?: RowQuery): Promise<Page<ImportedRow>>;
  /** Tries the rows that failed again. */
  retry(accountId: Id, importId: Id): Promise<Import>;
  /** Fails the rows that are still waiting. What has been done stays. */
  stop(accountId: Id, importId: Id): Promise<Import>;
  /** Does what a dry run showed. */
  apply(accountId: Id, importId: Id): Promise<Import>;
  /** For a process that runs no jobs. */
  advance: Advance;
}

export function createImports(deps: ImportsDeps): Imports {
  const { db } = deps;
  const get: Imports["get"] = (accountId, id) => getImport(db, accountId, id);
  pruneImports(deps);
  expireArchives(deps);
  return {
    async export(accountId, type) {
      if (!MEMBER_EXPORT_TYPES.includes(type)) {
        throw invalid(`type must be one of ${MEMBER_EXPORT_TYPES.join(", ")}`);
      }
      await requireLocalAccount(db, accountId);
      const { writeExport } = await import("../../base/csv/export.js");
      const entries = await allEntries(db, accountId, type);
      return writeExport(
        type,
        entries.map(({ row }) => row),
      );
    },
    start: async (accountId, file) => get(accountId, await startImport(deps, accountId, file)),
    async exportArchive(accountId) {
      const account = await requireLocalAccount(db, accountId);
      return (await import("./archives/export.js")).writeArchive(deps, account);
    },
    startArchive: async (accountId, archive) =>
      get(accountId, await startArchive(deps, accountId, archive)),
    get,
    list: (accountId) => listImports(db, accountId),
    rows: (accountId, id, query) => rowsOf(db, accountId, id, query),
    retry: (accountId, id) => retryFailed(deps, accountId, id).then(() => get(accountId, id)),
    async stop(accountId, id) {
      if ((await get(accountId, id)).state === "running")
        await abandon(deps, id, "The import was stopped");
      return get(accountId, id);
    },
    apply: (accountId, id) => applyDryRun(deps, accountId, id).then(() => get(accountId, id)),
    advance: runImports(deps),
  };
}
