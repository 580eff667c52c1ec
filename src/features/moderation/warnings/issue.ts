import { notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { CitedPost, WarningAction } from "../../../platform/database/schema/moderation.js";
import type { Decision } from "../audit.js";
import { checkComment, type ModerationDeps } from "../context.js";
import { getReport } from "../reports/queue.js";
import { APPEAL_DAYS, WARNING_TITLES, WARNINGS_PATH } from "./warning.js";

export interface Grounds {
  /** For the audit log. The account is never shown it. */
  reason?: string;
  /** For the member, in their warning. */
  message?: string;
  /** A report about the account, whose rules the warning cites. An action on the account resolves it. */
  reportId?: Id;
  /** Whether the warning cites that report's posts too. It does unless this is false. */
  citePosts?: boolean;
  /** False leaves the warning on the member's page, with no notification and no mail. */
  notify?: boolean;
}

interface Checked extends Grounds {
  message: string;
  /** What the audit log keeps. */
  detail: string;
  /** In place of the report's. */
  posts?: CitedPost[];
}

export function checkGrounds(grounds: Grounds = {}): Checked {
  const message = checkComment("The message", grounds.message);
  return { ...grounds, message, detail: checkComment("The reason", grounds.reason) || message };
}

/** Whether the member's latest warning says something else, so that a repeated request tells them once. */
export async function isNews(on: Queryable, accountId: Id, message: string): Promise<boolean> {
  if (message === "") return false;
  const latest = await on.query
    .selectFrom("warnings")
    .select("text")
    .where("account_id", "=", accountId)
    .orderBy("id", "desc")
    .limit(1)
    .executeTakeFirst();
  return latest?.text !== message;
}

export async function issueWarning(
  { ids, clock, config, hooks, mail }: ModerationDeps,
  { tx, by }: Decision,
  accountId: Id,
  action: WarningAction,
  { message, reportId, posts, citePosts = true, notify = true }: Checked,
): Promise<void> {
  const report = reportId ? await getReport(tx, reportId) : undefined;
  if (report && report.target.account.id !== accountId) throw notFound("Report");
  const reported = report && citePosts ? report.posts.map(({ id, text }) => ({ id, text })) : [];
  const rules = report?.rules ?? [];
  const id = ids.next();
  await tx.query
    .insertInto("warnings")
    .values({
      id,
      account_id: accountId,
      issued_by: by,
      action,
      text: message,
      report_id: reportId ?? null,
      posts: toJson(posts ?? reported),
      rules: toJson(rules),
      created_at: clock.now(),
    })
    .execute();
  if (!notify) return;
  await hooks.warned.run(tx, accountId, id);
  // The posts may be private, so they stay behind the link.
  const paragraphs = [
    `${WARNING_TITLES[action]}.`,
    message,
    ...rules.map(({ text }) => `The rule: ${text}`),
    `Read it in full, or appeal within ${APPEAL_DAYS} days:\n${config.origin}${WARNINGS_PATH}`,
  ];
  const text = paragraphs.filter(Boolean).join("\n\n");
  await mail.toMember(tx, accountId, { subject: WARNING_TITLES[action], text });
}
