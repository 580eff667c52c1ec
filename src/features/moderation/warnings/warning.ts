import type { Selectable } from "kysely";
import { DAY } from "../../../base/clock.js";
import { notFound } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import type {
  AppealState,
  CitedPost,
  CitedRule,
  ModerationTables,
  WarningAction,
} from "../../../platform/database/schema/moderation.js";

/** The member's page of warnings, which mail links to. */
export const WARNINGS_PATH = "/settings/warnings";
export const APPEAL_DAYS = 20;

/** As the member sees it: it names neither who gave it nor who reported them. */
export interface Warning {
  id: Id;
  accountId: Id;
  action: WarningAction;
  /** Plain text, as is an appeal's. */
  text: string;
  posts: CitedPost[];
  rules: CitedRule[];
  createdAt: number;
  appealUntil: number;
  appeal?: { text: string; state: AppealState; createdAt: number; decidedAt: number | null };
}

export const WARNING_TITLES: Record<WarningAction, string> = {
  none: "You have been given a warning",
  disable: "Your account was disabled",
  sensitive: "Your media was marked as sensitive",
  silence: "Your account was limited",
  suspend: "Your account was suspended",
  delete_statuses: "A post of yours was removed",
};

export function appealOutcome({ appeal }: Pick<Warning, "appeal">): string {
  return `Your appeal was ${appeal?.state}`;
}

export type WarningRow = Selectable<ModerationTables["warnings"]>;

export function warningOf(row: WarningRow): Warning {
  const { id, action, text, posts, rules, appeal_state: state } = row;
  return {
    id,
    accountId: row.account_id,
    action,
    text,
    posts,
    rules,
    createdAt: row.created_at,
    appealUntil: row.created_at + APPEAL_DAYS * DAY,
    appeal: state
      ? {
          text: row.appeal_text ?? "",
          state,
          createdAt: row.appealed_at ?? 0,
          decidedAt: row.decided_at,
        }
      : undefined,
  };
}

function rowsByIds(on: Queryable, ids: Id[]): Promise<WarningRow[]> {
  return on.query
    .selectFrom("warnings")
    .selectAll()
    .where(oneOf("id", ids.filter(isId)))
    .execute();
}

export async function warningsByIds(on: Queryable, ids: Id[]): Promise<Warning[]> {
  return ids.length === 0 ? [] : (await rowsByIds(on, ids)).map(warningOf);
}

export async function requireWarning(on: Queryable, id: Id): Promise<WarningRow> {
  const [row] = await rowsByIds(on, [id]);
  if (!row) throw notFound("Warning");
  return row;
}
