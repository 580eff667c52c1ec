import { invalid, KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { type Account, withAccounts } from "../../accounts/index.js";
import type { Decision } from "../audit.js";
import { checkComment, type ModerationDeps } from "../context.js";
import { activeAdmins } from "../roles.js";
import { takeUp, touch } from "./handling.js";

const MAX_NOTE_LENGTH = 2000;
const MAX_NOTES = 200;

/** What staff tell each other about a report. */
export interface ReportNote {
  id: Id;
  /** Its author. */
  account: Account;
  /** Plain text. */
  text: string;
  createdAt: number;
}

/** The oldest first. */
export async function notesOn(on: Queryable, reportId: Id): Promise<ReportNote[]> {
  const items = await on.query
    .selectFrom("report_notes")
    .select(["id", "author_id as accountId", "text", "created_at as createdAt"])
    .where("report_id", "=", reportId)
    .orderBy("id")
    .execute();
  return (await withAccounts(on, { items })).items;
}

export async function addNote(
  deps: ModerationDeps,
  decision: Decision,
  reportId: Id,
  { authorId, text: typed }: { authorId: Id; text: string },
): Promise<ReportNote> {
  const { tx } = decision;
  await takeUp(decision, reportId);
  const text = checkComment("The note", typed, MAX_NOTE_LENGTH);
  if (text === "") throw invalid("A note needs a text");
  const id = deps.ids.next();
  await tx.query
    .insertInto("report_notes")
    .values({ id, report_id: reportId, author_id: authorId, text, created_at: deps.clock.now() })
    .execute();
  const notes = await notesOn(tx, reportId);
  if (notes.length > MAX_NOTES) throw invalid(`A report is limited to ${MAX_NOTES} notes`);
  await touch(deps, tx, reportId);
  return notes.find((note) => note.id === id) as ReportNote;
}

export async function removeNote(decision: Decision, reportId: Id, noteId: Id): Promise<void> {
  const { tx, by } = decision;
  await takeUp(decision, reportId);
  const note = (await notesOn(tx, reportId)).find(({ id }) => id === noteId);
  if (!note) throw notFound("Note");
  if (
    by &&
    note.account.id !== by &&
    !(await activeAdmins(tx).where("id", "=", by).executeTakeFirst())
  ) {
    throw new KithError(403, "admin_required", "Only its author or an admin can delete a note");
  }
  await tx.query.deleteFrom("report_notes").where("id", "=", noteId).execute();
}
