import type { Id } from "../../../base/ids.js";
import { htmlToText } from "../../../base/text/html.js";
import { toJson } from "../../../platform/database/columns.js";
import type {
  CitedRule,
  ReportCategory,
  WarningAction,
} from "../../../platform/database/schema/moderation.js";
import { postUri } from "../mastodon/people.js";
import { type Dated, type Step, type Steps, step } from "../step.js";
import { barriers } from "./barriers.js";

const CATEGORIES: Record<number, ReportCategory> = {
  1000: "spam",
  1500: "legal",
  2000: "violation",
};
const ACTIONS: Record<number, WarningAction> = {
  1000: "disable",
  1500: "delete_statuses",
  2000: "sensitive",
  3000: "silence",
  4000: "suspend",
};

/** Selects `cited`: the posts whose ids are in a column, deleted ones too. */
const citedPosts = (ids: string): string => `(select json_agg(json_build_object(
  'id', id::text, 'uri', uri, 'text', concat_ws(e'\\n\\n', nullif(spoiler_text, ''), text)) order by id)
  from statuses where id = any(${ids}::bigint[])) as cited`;
/** Selects `rules`: those that the report called `r` cites. */
const CITED_RULES = `(select json_agg(json_build_object('id', id::text, 'text', text, 'hint', hint) order by id)
  from rules where id = any(r.rule_ids)) as rules`;

interface Case extends Dated {
  account_id: Id | null;
  target_account_id: Id;
  cited: { id: Id; uri: string | null; text: string }[] | null;
  rules: CitedRule[] | null;
}

interface ReportRow extends Case {
  comment: string;
  category: number;
  forwarded: boolean | null;
  updated_at: number;
  action_taken_at: number | null;
  action_taken_by_account_id: Id | null;
  assigned_account_id: Id | null;
}

interface WarningRow extends Case {
  action: number;
  text: string;
  report_id: Id | null;
  appeal_text: string | null;
  appealed_at: number | null;
  approved_at: number | null;
  rejected_at: number | null;
  decider_id: Id | null;
}

interface NoteRow extends Dated {
  content: string;
  account_id: Id;
  target_account_id: Id;
}

export const moderation: Steps = (scene) => [
  ...barriers(scene),
  ...reports(),
  warnings(),
  accountNotes(),
];

function reports(): Step[] {
  const unknown = "an account that it names is not carried";
  return [
    step<ReportRow>({
      name: "reports",
      table: "reports",
      joins: "join reports r on r.id = t.id",
      select: `${citedPosts("t.status_ids")}, ${CITED_RULES}`,
      others: (row) => [
        row.account_id,
        row.target_account_id,
        row.action_taken_by_account_id,
        row.assigned_account_id,
      ],
      stored: "reports",
      carry(row, batch) {
        const [reporter, target] = [batch.find(row.account_id), batch.find(row.target_account_id)];
        if (!reporter || !target) return unknown;
        batch.add("reports", {
          id: row.id,
          reporter_id: reporter.id,
          target_id: target.id,
          category: CATEGORIES[row.category] ?? "other",
          comment: row.comment,
          forwarded: row.forwarded ?? false,
          created_at: row.created_at,
          updated_at: row.updated_at,
          resolved_at: row.action_taken_at,
          resolved_by: batch.find(row.action_taken_by_account_id)?.id ?? null,
          assigned_to: batch.find(row.assigned_account_id)?.id ?? null,
          rules: toJson(row.rules ?? []),
        });
        for (const post of row.cited ?? []) {
          const text = target.local ? post.text : htmlToText(post.text);
          batch.add("report_posts", {
            report_id: row.id,
            post_id: post.id,
            uri: postUri(target, post),
            text,
          });
        }
      },
    }),
    step<NoteRow & { report_id: Id; reporter_id: Id }>({
      name: "notes on reports",
      table: "report_notes",
      joins: "join reports r on r.id = t.report_id",
      select: "r.account_id as reporter_id, r.target_account_id",
      others: (row) => [row.account_id, row.reporter_id, row.target_account_id],
      stored: "report_notes",
      carry({ id, report_id, account_id, content: text, created_at, ...row }, batch) {
        if (![account_id, row.reporter_id, row.target_account_id].every(batch.find)) return unknown;
        batch.add("report_notes", { id, report_id, author_id: account_id, text, created_at });
      },
    }),
  ];
}

function warnings(): Step {
  return step<WarningRow>({
    name: "warnings",
    table: "account_warnings",
    joins:
      "left join reports r on r.id = t.report_id left join appeals a on a.account_warning_id = t.id",
    select: `${citedPosts("t.status_ids")}, ${CITED_RULES}, a.text as appeal_text, a.created_at as appealed_at,
      a.approved_at, a.rejected_at, coalesce(a.approved_by_account_id, a.rejected_by_account_id) as decider_id`,
    accounts: ["target_account_id"],
    others: (row) => [row.account_id, row.decider_id],
    stored: "warnings",
    carry(row, batch) {
      if (!batch.person(row.target_account_id).local)
        return "it is on record against a remote account, and Kith warns only members";
      const decided = row.approved_at ? "approved" : row.rejected_at ? "rejected" : "pending";
      batch.add("warnings", {
        id: row.id,
        account_id: row.target_account_id,
        issued_by: batch.find(row.account_id)?.id ?? null,
        action: ACTIONS[row.action] ?? "none",
        text: row.text,
        report_id: row.report_id,
        posts: toJson((row.cited ?? []).map(({ id, text }) => ({ id, text }))),
        rules: toJson(row.rules ?? []),
        created_at: row.created_at,
        appeal_state: row.appealed_at ? decided : null,
        appeal_text: row.appeal_text,
        appealed_at: row.appealed_at,
        decided_by: batch.find(row.decider_id)?.id ?? null,
        decided_at: row.approved_at ?? row.rejected_at,
      });
    },
  });
}

function accountNotes(): Step {
  return step<NoteRow>({
    name: "staff's notes on accounts",
    table: "account_moderation_notes",
    accounts: ["target_account_id"],
    others: (row) => [row.account_id],
    stored: "audit_log",
    carry: ({ id, account_id, target_account_id, content: detail, created_at }, batch) =>
      batch.add("audit_log", {
        id,
        admin_id: batch.find(account_id)?.id ?? null,
        action: "account.note",
        subject: batch.person(target_account_id).handle,
        detail,
        created_at,
      }),
  });
}
