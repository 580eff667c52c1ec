import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Queryable } from "../../platform/database/database.js";
import { readPage } from "../../platform/database/paging.js";
import type { RepairKind } from "../../platform/database/schema/relationships.js";
import { type Account, withAccounts } from "../accounts/index.js";
import type { Pair } from "../relationships/index.js";

/** A change that Kith made to a relationship by itself. */
export interface Repair {
  id: Id;
  kind: RepairKind;
  /** The other party. */
  account: Account;
  createdAt: number;
}

export const REPAIR_DESCRIPTIONS: Record<RepairKind, string> = {
  follow_resent: "Your request went unanswered, so it was sent again.",
  follow_confirmed: "Their server lists you as a follower, so your request became a follow.",
  follow_removed: "Their server does not list you as a follower, so your follow ended.",
  unknown_follow_withdrawn:
    "Their server listed you as a follower though you are none, and was told so.",
  follow_moved: "An account that you follow moved here, so you asked to follow this one.",
  follow_not_moved: "An account that you follow moved here, but you cannot follow this one.",
  block_moved: "An account that you block moved here, so you block this one too.",
  mute_moved: "An account that you mute moved here, so you mute this one too.",
  note_moved: "An account that you keep a note on moved here, so the note was copied.",
};

/** For the pair's source to read. */
export async function recordRepair(
  { work, source, target }: Pair,
  kind: RepairKind,
): Promise<void> {
  const ids = { id: work.ids.next(), account_id: source.id, other_id: target.id };
  await work.tx.query
    .insertInto("repairs")
    .values({ ...ids, kind, created_at: work.clock.now() })
    .execute();
}

export async function repairsMade({ work, source, target }: Pair): Promise<Set<RepairKind>> {
  const rows = await work.tx.query
    .selectFrom("repairs")
    .select("kind")
    .distinct()
    .where("other_id", "=", target.id)
    .where("account_id", "=", source.id)
    .execute();
  return new Set(rows.map(({ kind }) => kind));
}

export async function listRepairs(
  on: Queryable,
  accountId: Id,
  page?: PageQuery,
): Promise<Page<Repair>> {
  const select = on.query
    .selectFrom("repairs")
    .select(["id", "kind", "other_id as accountId", "created_at as createdAt"])
    .where("account_id", "=", accountId);
  return withAccounts(on, await readPage(select, "id", page));
}
