import type { Selectable } from "kysely";
import { notFound } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { readPage } from "../../../platform/database/paging.js";
import type {
  CitedRule,
  ModerationTables,
  ReportCategory,
} from "../../../platform/database/schema/moderation.js";
import { type Post, postsByIds } from "../../posts/index.js";
import { isOnDomain } from "../../relationships/index.js";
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
  rules: CitedRule[];
  assignedTo?: Standing;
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
  assignedTo?: Id;
  /** Leaves out those about this account: a moderator must not learn who reported them. */
  notAbout?: Id;
}

export async function listReports(
  on: Queryable,
  { resolved, reporterId, targetId, targetDomain, assignedTo, notAbout }: ReportFilter = {},
  query?: PageQuery,
): Promise<Page<Report>> {
  if ([reporterId, targetId].some((id) => id && !isId(id))) return { items: [] };
  let select = on.query.selectFrom("reports").selectAll();
  if (resolved !== undefined)
    select = select.where("resolved_at", resolved ? "is not" : "is", null);
  if (reporterId) select = select.where("reporter_id", "=", reporterId);
  if (targetId) select = select.where("target_id", "=", targetId);
  if (assignedTo) select = select.where("assigned_to", "=", assignedTo);
  if (notAbout) select = select.where("target_id", "!=", notAbout);
  if (targetDomain) {
    const onDomain = isOnDomain("accounts", normalizeDomain(targetDomain));
    const targets = on.query.selectFrom("accounts").select("accounts.id").where(onDomain);
    select = select.where("target_id", "in", targets);
  }
  const page = await readPage(select, "id", query);
  return { ...page, items: await reportsOf(on, page.items) };
}

export async function getReport(on: Queryable, id: Id, notAbout?: Id): Promise<Report> {
  const [report] = await reportsByIds(on, [id].filter(isId));
  if (!report || report.target.account.id === notAbout) throw notFound("Report");
  return report;
}

export async function reportsByIds(on: Queryable, ids: Id[]): Promise<Report[]> {
  if (ids.length === 0) return [];
  return reportsOf(
    on,
    await on.query.selectFrom("reports").selectAll().where(oneOf("id", ids)).execute(),
  );
}

export async function countOpen(on: Queryable, notAbout: Id = "0"): Promise<number> {
  const { total } = await on.query
    .selectFrom("reports")
    .select((eb) => eb.fn.countAll<number>().as("total"))
    .where("resolved_at", "is", null)
    .where("target_id", "!=", notAbout)
    .executeTakeFirstOrThrow();
  return total;
}

async function reportsOf(
  on: Queryable,
  rows: Selectable<ModerationTables["reports"]>[],
): Promise<Report[]> {
  const named = rows.flatMap((row) => [
    row.reporter_id,
    row.target_id,
    row.resolved_by ?? [],
    row.assigned_to ?? [],
  ]);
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
      rules: row.rules,
      assignedTo: person(row.assigned_to),
      forwarded: row.forwarded,
      createdAt: row.created_at,
      updatedAt: row.updated_at,
      resolvedAt: row.resolved_at,
      resolvedBy: person(row.resolved_by),
    };
  });
}
