import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import { type Decision, decideAsStaff } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import type { Moderator } from "../roles.js";
import { fileReport, type NewReport } from "./file.js";
import { handleFlags } from "./flags.js";
import { assign, categorise, type ReportChanges, setResolved } from "./handling.js";
import { addNote, notesOn, type ReportNote, removeNote } from "./notes.js";
import { countOpen, getReport, listReports, type Report, type ReportFilter } from "./queue.js";
import { mailReports } from "./tell.js";

/** `notAbout` is as in `ReportFilter`. */
export interface Reports {
  /** For any member. */
  file(reporterId: Id, report: NewReport): Promise<Report>;
  list(filter?: ReportFilter, page?: PageQuery): Promise<Page<Report>>;
  get(id: Id, notAbout?: Id): Promise<Report>;
  countOpen(notAbout?: Id): Promise<number>;
  resolve(by: Moderator, id: Id): Promise<Report>;
  reopen(by: Moderator, id: Id): Promise<Report>;
  /** Null leaves it to anyone again. */
  assign(by: Moderator, id: Id, to: Id | null): Promise<Report>;
  update(by: Moderator, id: Id, changes: ReportChanges): Promise<Report>;
  notes(id: Id, notAbout?: Id): Promise<ReportNote[]>;
  addNote(by: Id, id: Id, text: string): Promise<ReportNote>;
  removeNote(by: Moderator, id: Id, noteId: Id): Promise<void>;
}

export function createReports(deps: ModerationDeps): Reports {
  const { db } = deps;
  handleFlags(deps);
  mailReports(deps);
  const change = (
    by: Moderator,
    id: Id,
    work: (decision: Decision) => Promise<void>,
  ): Promise<Report> =>
    decideAsStaff(deps, by, async (decision) => {
      await work(decision);
      return getReport(decision.tx, id);
    });

  return {
    file: (reporterId, report) =>
      db.transaction(async (tx) => getReport(tx, await fileReport(deps, tx, reporterId, report))),
    list: (filter, page) => listReports(db, filter, page),
    get: (id, notAbout) => getReport(db, id, notAbout),
    countOpen: (notAbout) => countOpen(db, notAbout),
    resolve: (by, id) => change(by, id, (decision) => setResolved(deps, decision, id, true)),
    reopen: (by, id) => change(by, id, (decision) => setResolved(deps, decision, id, false)),
    assign: (by, id, to) => change(by, id, (decision) => assign(deps, decision, id, to)),
    update: (by, id, changes) =>
      change(by, id, (decision) => categorise(deps, decision, id, changes)),
    notes: async (id, notAbout) => notesOn(db, (await getReport(db, id, notAbout)).id),
    addNote: (by, id, text) =>
      decideAsStaff(deps, by, (decision) => addNote(deps, decision, id, { authorId: by, text })),
    removeNote: (by, id, noteId) =>
      decideAsStaff(deps, by, (decision) => removeNote(decision, id, noteId)),
  };
}
