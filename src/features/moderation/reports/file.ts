import { DAY } from "../../../base/clock.js";
import { invalid, KithError, notFound } from "../../../base/errors.js";
import { firstIdAt, type Id } from "../../../base/ids.js";
import { truncate } from "../../../base/text/excerpt.js";
import { toJson } from "../../../platform/database/columns.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { CitedRule, ReportCategory } from "../../../platform/database/schema/moderation.js";
import { type Account, requireAccount, requireLocalAccount } from "../../accounts/index.js";
import { isOpen, type Post, postsByIds, textOf, visiblePosts } from "../../posts/index.js";
import { checkComment, MAX_COMMENT_LENGTH, type ModerationDeps } from "../context.js";
import { isCutOff } from "../domains/ruling.js";
import { checkCategory, citeRules } from "./category.js";
import { tellStaff } from "./tell.js";

export const MAX_REPORTED_POSTS = 50;
const MAX_MEMBER_COMMENT_LENGTH = 1000;
const MAX_REPORTS_PER_DAY = 400;

export interface NewReport {
  accountId: Id;
  /** Posts by that account. */
  postIds?: Id[];
  comment?: string;
  category?: ReportCategory;
  /** With any, the category is `violation`. */
  ruleIds?: string[];
  /** Send a copy to a remote account's server, without the reporter's name. */
  forward?: boolean;
  /** The domains that may have that copy. Only the account's own can. */
  forwardTo?: string[];
}

interface Filing {
  reporter: Account;
  target: Account;
  posts: Post[];
  comment: string;
  category?: ReportCategory;
  rules?: CitedRule[];
  forwarded?: boolean;
}

/** A member's report. Returns its id. */
export async function fileReport(
  deps: ModerationDeps,
  tx: Transaction,
  reporterId: Id,
  { accountId, postIds = [], ruleIds = [], forward = false, forwardTo, ...report }: NewReport,
): Promise<Id> {
  const comment = checkComment("comment", report.comment, MAX_MEMBER_COMMENT_LENGTH);
  checkCategory(report.category);
  const rules = await citeRules(deps, tx, ruleIds);
  const category = rules.length > 0 ? "violation" : report.category;
  const reporter = await requireLocalAccount(tx, reporterId);
  const target = await requireAccount(tx, accountId);
  if (target.id === reporter.id) throw invalid("You cannot report yourself");
  const posts = await reportablePosts(tx, reporter, target, [...new Set(postIds)]);
  const forwarded = forward && !target.local && mayForward(target, forwardTo);
  const filing = { reporter, target, posts, comment, category, rules, forwarded };
  if (forwarded) await sendFlag(deps, tx, filing);
  return storeReport(deps, tx, filing);
}

function mayForward({ domain, domainPolicy }: Account, domains = [domain]): boolean {
  const other = domains.find((each) => each.trim().toLowerCase() !== domain);
  if (other !== undefined) {
    throw invalid(`forward_to_domains can only name ${domain}: a report goes to no other server`);
  }
  return domains.length > 0 && !isCutOff(domainPolicy);
}

/** Blocking the reporter does not put a post beyond a report. */
async function reportablePosts(
  tx: Transaction,
  reporter: Account,
  target: Account,
  ids: Id[],
): Promise<Post[]> {
  if (ids.length > MAX_REPORTED_POSTS) {
    throw invalid(`A report is limited to ${MAX_REPORTED_POSTS} posts`);
  }
  const visible = (await visiblePosts(tx, reporter.id, ids)).map(({ id }) => id);
  const posts = (await postsByIds(tx, ids)).filter(
    (post) =>
      post.accountId === target.id &&
      (isOpen(post) || post.mentionIds.includes(reporter.id) || visible.includes(post.id)),
  );
  if (posts.length < ids.length) throw notFound("Post");
  return posts;
}

async function sendFlag(
  { federation: { engine, store, instanceActor } }: ModerationDeps,
  tx: Transaction,
  { target, posts, comment }: Filing,
): Promise<void> {
  await engine.sendWithin(store.within(tx), {
    id: await engine.steps.newId({ actor: instanceActor, kind: "activities" }),
    type: "Flag",
    actor: instanceActor,
    object: [target.uri, ...posts.map(({ uri }) => uri)],
    content: comment,
    // Blind, so that no server takes it for something to show to the account.
    bcc: [target.uri],
  });
}

export async function storeReport(
  deps: ModerationDeps,
  tx: Transaction,
  { reporter, target, posts, comment, category = "other", rules = [], forwarded = false }: Filing,
): Promise<Id> {
  if (deps.config.rateLimit) await checkDailyLimit(deps, tx, reporter);
  const [id, now] = [deps.ids.next(), deps.clock.now()];
  const parties = { reporter_id: reporter.id, target_id: target.id };
  await tx.query
    .insertInto("reports")
    .values({
      id,
      ...parties,
      category,
      rules: toJson(rules),
      comment,
      forwarded,
      created_at: now,
      updated_at: now,
    })
    .execute();
  for (const post of posts) {
    await tx.query
      .insertInto("report_posts")
      .values({ report_id: id, post_id: post.id, uri: post.uri, text: copyOf(post) })
      .execute();
  }
  await tellStaff(deps, tx, { id, reporterId: reporter.id, targetId: target.id });
  return id;
}

/** What a report or a warning keeps of a post. */
export function copyOf(post: Post): string {
  return truncate(textOf(post), MAX_COMMENT_LENGTH);
}

async function checkDailyLimit(
  { clock }: ModerationDeps,
  tx: Transaction,
  reporter: Account,
): Promise<void> {
  const { total } = await tx.query
    .selectFrom("reports")
    .select((eb) => eb.fn.countAll<number>().as("total"))
    .where("reporter_id", "=", reporter.id)
    .where("id", ">=", firstIdAt(clock.now() - DAY))
    .executeTakeFirstOrThrow();
  if (total < MAX_REPORTS_PER_DAY) return;
  throw new KithError(429, "rate_limited", `The limit is ${MAX_REPORTS_PER_DAY} reports a day`);
}
