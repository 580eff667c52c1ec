import { notFound } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { readPage } from "../../../platform/database/paging.js";
import type {
  RestoreOutcome,
  SeveranceType,
} from "../../../platform/database/schema/relationships.js";
import { type Account, withAccounts } from "../../accounts/index.js";
import type { Work } from "../work.js";

/** The record of relationships that a domain block has cut. */
export interface Severance {
  id: Id;
  type: SeveranceType;
  /** The domain. */
  targetName: string;
  /** These count follows. Requests are recorded too, and not counted. */
  followersCount: number;
  followingCount: number;
  createdAt: number;
  acknowledgedAt: number | null;
  restoredAt: number | null;
}

export interface SeveredRelationship {
  account: Account;
  /** `following`: the owner followed this account. `follower`: the other way round. */
  direction: "following" | "follower";
  /** False for a request. */
  accepted: boolean;
  reblogs: boolean;
  notify: boolean;
  languages: string[] | null;
  listIds: Id[];
  /** What came of restoring it. */
  outcome: RestoreOutcome | null;
}

function selectSeverances(on: Queryable, accountId: Id) {
  return on.query
    .selectFrom("severances")
    .select(["id", "type", "target_name as targetName", "created_at as createdAt"])
    .select(["followers_count as followersCount", "following_count as followingCount"])
    .select(["acknowledged_at as acknowledgedAt", "restored_at as restoredAt"])
    .where("account_id", "=", accountId);
}

export function severances(
  on: Queryable,
  accountId: Id,
  page?: PageQuery,
): Promise<Page<Severance>> {
  return readPage(selectSeverances(on, accountId), "id", page);
}

export function severancesByIds(on: Queryable, accountId: Id, ids: Id[]): Promise<Severance[]> {
  return selectSeverances(on, accountId).where(oneOf("id", ids)).execute();
}

export async function severance(on: Queryable, accountId: Id, id: Id): Promise<Severance> {
  const [found] = isId(id) ? await severancesByIds(on, accountId, [id]) : [];
  if (!found) throw notFound("Severance");
  return found;
}

export async function severedRelationships(
  on: Queryable,
  accountId: Id,
  severanceId: Id,
  page?: PageQuery,
): Promise<Page<SeveredRelationship>> {
  await severance(on, accountId, severanceId);
  const severed = on.query
    .selectFrom("severed")
    .select(["account_id as accountId", "direction", "accepted", "reblogs", "notify"])
    .select(["languages", "list_ids as listIds", "outcome"])
    .where("severance_id", "=", severanceId);
  return withAccounts(on, await readPage(severed, "id", page));
}

export async function acknowledge({ tx, clock }: Work, accountId: Id, id: Id): Promise<Severance> {
  const found = await severance(tx, accountId, id);
  if (found.acknowledgedAt !== null) return found;
  const now = clock.now();
  await tx.query
    .updateTable("severances")
    .set({ acknowledged_at: now })
    .where("id", "=", id)
    .execute();
  return { ...found, acknowledgedAt: now };
}
