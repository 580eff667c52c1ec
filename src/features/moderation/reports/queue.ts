import { notFound } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { readPage } from "../../../platform/database/paging.js";
import type {
  ModerationTables,
  ReportCategory,
} from "../../../platform/database/schema/moderation.js";
import type { Platform } from "../../../platform/platform.js";
import { type Post, postsByIds } from "../../posts/index.js";
import { isOnDomain } from "../../relationships/index.js";
import type { Decision } from "../audit.js";
import { type Standing, standingsOf } from "../directory.js";

export interface Report {
  id: Id;
  /** From another server, this is usually that server's own actor. */
  reporter: Standing;
  target: Standing;
  category: ReportCategory;
  /** Plain text. */
  comment: string;
  posts: ReportedPost[];
  forwarded: boolean;
  createdAt: number;
  updatedAt: number;
  resolvedAt: number | null;
  resolvedBy?: Standing;
}

export interface ReportedPost {
  id: Id;
  uri: string;
  /** What it said when it was reported, as plain text. */
  text: string;
  /** As it is now. Absent once it has been deleted. */
  post?: Post;
}

export interface ReportFilter {
  /** Both kinds if absent. */
  resolved?: boolean;
  reporterId?: Id;
  targetId?: Id;
  targetDomain?: string;
}

export async function listReports(
  on: Queryable,
  { resolved, reporterId, targetId, targetDomain }: ReportFilter = {},
  query?: PageQuery,
): Promise<Page<Report>> {
  if ([reporterId, targetId].some((id) => id && !isId(id))) return { items: [] };
  let select = on.query.selectFrom("reports").selectAll();
  if (resolved !== undefined)
    select = select.where("resolved_at", resolved ? "is not" : "is", null);
  if (reporterId) select = select.where("reporter_id", "=", reporterId);
  if (targetId) select = select.where("target_id", "=", targetId);
  if (targetDomain) {
    const onDomain = isOnDomain("accounts", normalizeDomain(targetDomain));
    const targets = on.query.selectFrom("accounts").select("accounts.id").where(onDomain);
    select = select.where("target_id", "in", targets);
  }
  const page = await readPage(select, "id", query);
  return { ...page, items: await reportsOf(on, page.items) };
}

export async function getReport(on: Queryable, id: Id): Promise<Report> {
  const select = on.query.selectFrom("reports").selectAll().where("id", "=", id);
  const [report] = isId(id) ? await reportsOf(on, await select.execute()) : [];
  if (!report) throw notFound("Report");
  return report;
}

export async function countOpen(on: Queryable): Promise<number> {
  const { total } = await on.query
    .selectFrom("reports")
    .select((eb) => eb.fn.countAll<number>().as("total"))
    .where("resolved_at", "is", null)
    .executeTakeFirstOrThrow();
  return total;
}

/** With `aboutId`, only a report about that account will do. */
export async function setResolved(
  { clock }: Platform,
  { tx, by, record }: Decision,
  id: Id,
  resolved: boolean,
  aboutId?: Id,
): Promise<void> {
  await tx.lock(`report ${id}`);
  const { target, resolvedAt } = await getReport(tx, id);
  if (aboutId && target.account.id !== aboutId) throw notFound("Report");
  if (resolved === (resolvedAt !== null)) return;
  const now = clock.now();
  await tx.query
    .updateTable("reports")
    .set({ updated_at: now, resolved_at: resolved ? now : null, resolved_by: resolved ? by : null })
    .where("id", "=", id)
    .execute();
  await record(resolved ? "report.resolve" : "report.reopen", id, `About ${target.account.handle}`);
}

async function reportsOf(on: Queryable, rows: ModerationTables["reports"][]): Promise<Report[]> {
  const named = rows.flatMap((row) => [row.reporter_id, row.target_id, row.resolved_by ?? []]);
  const standings = await standingsOf(on, [...new Set(named.flat())]);
  const person = (id: Id | null): Standing | undefined =>
    standings.find(({ account }) => account.id === id);
  const reportIds = rows.map(({ id }) => id);
  const evidence = await on.query
    .selectFrom("report_posts")
    .select(["report_id", "post_id as id", "uri", "text"])
    .where(oneOf("report_id", reportIds))
    .orderBy("post_id")
    .execute();
  const postIds = evidence.map(({ id }) => id);
  const posts = new Map((await postsByIds(on, postIds)).map((post) => [post.id, post]));

  return rows.flatMap((row) => {
    const [reporter, target] = [person(row.reporter_id), person(row.target_id)];
    if (!reporter || !target) return [];
    return {
      id: row.id,
      reporter,
      target,
      category: row.category,
      comment: row.comment,
      posts: evidence
        .filter(({ report_id }) => report_id === row.id)
        .map(({ id, uri, text }) => ({ id, uri, text, post: posts.get(id) })),
      forwarded: row.forwarded,
      createdAt: row.created_at,
      updatedAt: row.updated_at,
      resolvedAt: row.resolved_at,
      resolvedBy: person(row.resolved_by),
    };
  });
}
