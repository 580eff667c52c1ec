import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";

/** Which of a member's posts and boosts are deleted once they are old. */
export interface CleanupPolicy {
  enabled: boolean;
  minAgeDays: number;
  keepDirect: boolean;
  keepPinned: boolean;
  keepPolls: boolean;
  keepMedia: boolean;
  /** By the member themselves, as is `keepBookmarked`. */
  keepFavourited: boolean;
  keepBookmarked: boolean;
  /** A post with at least this many is kept. */
  minFavourites: number | null;
  minBoosts: number | null;
}

const DEFAULT_POLICY: CleanupPolicy = {
  enabled: false,
  minAgeDays: 14,
  keepDirect: true,
  keepPinned: true,
  keepPolls: false,
  keepMedia: false,
  keepFavourited: true,
  keepBookmarked: true,
  minFavourites: null,
  minBoosts: null,
};

const MAX_AGE_DAYS = 3650;
const MAX_THRESHOLD = 1_000_000;

export async function policyOf(on: Queryable, accountId: Id): Promise<CleanupPolicy> {
  const stored = await on.query
    .selectFrom("cleanup_policies")
    .select(["enabled", "min_age_days as minAgeDays"])
    .select(["keep_direct as keepDirect", "keep_pinned as keepPinned"])
    .select(["keep_polls as keepPolls", "keep_media as keepMedia"])
    .select(["keep_favourited as keepFavourited", "keep_bookmarked as keepBookmarked"])
    .select(["min_favourites as minFavourites", "min_boosts as minBoosts"])
    .where("account_id", "=", accountId)
    .executeTakeFirst();
  return stored ?? { ...DEFAULT_POLICY };
}

/** The account's policy as it would be with these changes. */
export async function changedPolicy(
  on: Queryable,
  accountId: Id,
  changes: Partial<CleanupPolicy>,
): Promise<CleanupPolicy> {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const policy: CleanupPolicy = {
    ...(await policyOf(on, accountId)),
    ...Object.fromEntries(given),
  };
  checkRange("min_age_days", policy.minAgeDays, MAX_AGE_DAYS);
  checkRange("min_favourites", policy.minFavourites, MAX_THRESHOLD);
  checkRange("min_boosts", policy.minBoosts, MAX_THRESHOLD);
  return policy;
}

function checkRange(field: string, value: number | null, most: number): void {
  if (value === null || (Number.isInteger(value) && value >= 1 && value <= most)) return;
  throw invalid(`${field} must be a whole number from 1 to ${most}`);
}

/** Keeps a change of the policy apart from a delete that rests on it. */
export function lockPolicy(tx: Transaction, accountId: Id): Promise<void> {
  return tx.lock(`cleanup ${accountId}`);
}

/** Also starts a new pass, since what was passed over may now be due. */
export async function storePolicy(
  tx: Transaction,
  accountId: Id,
  policy: CleanupPolicy,
): Promise<void> {
  const columns = {
    enabled: policy.enabled,
    min_age_days: policy.minAgeDays,
    keep_direct: policy.keepDirect,
    keep_pinned: policy.keepPinned,
    keep_polls: policy.keepPolls,
    keep_media: policy.keepMedia,
    keep_favourited: policy.keepFavourited,
    keep_bookmarked: policy.keepBookmarked,
    min_favourites: policy.minFavourites,
    min_boosts: policy.minBoosts,
    after_id: "0",
  };
  await tx.query
    .insertInto("cleanup_policies")
    .values({ account_id: accountId, ...columns })
    .onConflict((conflict) => conflict.column("account_id").doUpdateSet(columns))
    .execute();
}
