import { DAY } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Queryable } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import type { RepairKind } from "../../platform/database/schema/relationships.js";
import { type Account, withAccounts } from "../accounts/index.js";
import type { Pair } from "../relationships/index.js";
import type { HealingDeps } from "./context.js";

/** A change that Kith made to a relationship by itself, or one that it could not make. */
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
  follow_removed: "Their server had dropped your follow, and refused when it was asked again.",
  follow_restored: "Their server had dropped your follow, so it was asked again, and has accepted.",
  follow_asked_again:
    "Their server no longer has you as a follower, so your follow is a request again.",
  follow_in_doubt:
    "Their server does not list you as a follower. It was asked again, and has not answered yet.",
  unknown_follow_withdrawn:
    "Their server listed you as a follower though you are none, and was told so.",
  unknown_follow_remains:
    "Their server goes on listing you as a follower, though it was told that you are none.",
  follower_confirmed: "Their server had missed that you accepted them, and now knows.",
  follower_restored: "Their server says that they follow you, so that was taken as a request.",
  follower_removed:
    "Their server keeps a follower who is removed, so it was sent a Block and its Undo, which ends the follow.",
  follower_may_remain:
    "Their server may still count them as a follower, and could show them your followers-only posts, or your edits of those.",
  follower_suspended:
    "The admin has suspended them, and their server would have shown them your followers-only post, so they were removed as a follower.",
  follower_in_doubt:
    "Their server does not list them as following you. If they have left, you can remove them.",
  unchecked: "Their server does not show all of who follows whom, so it could not be compared.",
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

/** What could not be mended, or be made sure of. Each is listed once, for as long as it stands. */
const WARNINGS = [
  "follow_asked_again",
  "follow_in_doubt",
  "unknown_follow_remains",
  "follower_may_remain",
  "follower_in_doubt",
] as const satisfies RepairKind[];

/** Some stand for ever, and a notice that never goes is not read. */
const RECENT = 14 * DAY;

type Warning = (typeof WARNINGS)[number] | "unchecked";

export async function warn(pair: Pair, kind: Warning): Promise<void> {
  if (!(await repairsMade(pair)).has(kind)) await recordRepair(pair, kind);
}

export async function dropWarnings(
  { work, source, target }: Pair,
  ...kinds: Warning[]
): Promise<void> {
  await work.tx.query
    .deleteFrom("repairs")
    .where("other_id", "=", target.id)
    .where("account_id", "=", source.id)
    .where(oneOf("kind", kinds))
    .execute();
}

export async function countWarnings({ db, clock }: HealingDeps, accountId: Id): Promise<number> {
  const { total } = await db.query
    .selectFrom("repairs")
    .select((eb) => eb.fn.countAll<number>().as("total"))
    .where("account_id", "=", accountId)
    .where(oneOf("kind", WARNINGS))
    .where("created_at", ">", clock.now() - RECENT)
    .executeTakeFirstOrThrow();
  return total;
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
