import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import { decideAsStaff, type Moderator } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { fileReport, type NewReport } from "./file.js";
import { handleFlags } from "./flags.js";
import {
  countOpen,
  getReport,
  listReports,
  type Report,
  type ReportFilter,
  setResolved,
} from "./queue.js";

export interface Reports {
  /** For any member. */
  file(reporterId: Id, report: NewReport): Promise<Report>;
  list(filter?: ReportFilter, page?: PageQuery): Promise<Page<Report>>;
  get(id: Id): Promise<Report>;
  countOpen(): Promise<number>;
  resolve(by: Moderator, id: Id): Promise<Report>;
  reopen(by: Moderator, id: Id): Promise<Report>;
}

export function createReports(deps: ModerationDeps): Reports {
  const { db } = deps;
  handleFlags(deps);
  const mark = (by: Moderator, id: Id, resolved: boolean): Promise<Report> =>
    decideAsStaff(deps, by, async (decision) => {
      await setResolved(deps, decision, id, resolved);
      return getReport(decision.tx, id);
    });

  return {
    file: (reporterId, report) =>
      db.transaction(async (tx) => getReport(tx, await fileReport(deps, tx, reporterId, report))),
    list: (filter, page) => listReports(db, filter, page),
    get: (id) => getReport(db, id),
    countOpen: () => countOpen(db),
    resolve: (by, id) => mark(by, id, true),
    reopen: (by, id) => mark(by, id, false),
  };
}
