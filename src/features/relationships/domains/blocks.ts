import { invalid, KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { DomainBlockMode } from "../../../platform/database/schema/relationships.js";
import { requireLocalAccount } from "../../accounts/index.js";
import { lockRelationships, type Work } from "../work.js";
import { isOnDomain, sever } from "./sever.js";

export interface DomainBlockOptions {
  /** `sever` by default. Blocking a domain again changes its mode. */
  mode?: DomainBlockMode;
}

export interface DomainBlockPreview {
  domain: string;
  followingCount: number;
  followersCount: number;
}

/** Returns the domain as it is stored, and the severance if anything was cut. */
export async function blockDomain(
  work: Work,
  accountId: Id,
  typed: string,
  { mode = "sever" }: DomainBlockOptions = {},
): Promise<{ domain: string; severanceId?: Id }> {
  const domain = normalizeDomain(typed);
  if (mode !== "sever" && mode !== "pause") throw invalid("mode must be sever or pause");
  const account = await requireLocalAccount(work.tx, accountId);
  if (domain === account.domain) {
    throw new KithError(422, "own_domain", "You cannot block the domain of your own server");
  }
  await lockRelationships(work.tx, account);
  await work.tx.query
    .insertInto("domain_blocks")
    .values({
      id: work.ids.next(),
      account_id: accountId,
      domain,
      mode,
      created_at: work.clock.now(),
    })
    .onConflict((conflict) => conflict.columns(["account_id", "domain"]).doUpdateSet({ mode }))
    .execute();
  await work.hooks.domainBlock.run(work.tx, account, domain, mode);
  if (mode === "pause") return { domain };
  // A pause that was there before has been holding deliveries.
  await work.delivery.ledger.wake(work.tx, { sender: account.uri });
  return {
    domain,
    severanceId: await sever(work, account, { type: "user_domain_block", name: domain }),
  };
}

export async function unblockDomain(
  work: Work,
  accountId: Id,
  typed: string,
): Promise<{ domain: string }> {
  const domain = normalizeDomain(typed);
  const account = await requireLocalAccount(work.tx, accountId);
  await lockRelationships(work.tx, account);
  const lifted = await work.tx.query
    .deleteFrom("domain_blocks")
    .where("account_id", "=", accountId)
    .where("domain", "=", domain)
    .returning("id")
    .execute();
  if (lifted.length === 0) return { domain };
  await work.delivery.ledger.wake(work.tx, { sender: account.uri });
  await work.hooks.domainBlock.run(work.tx, account, domain, null);
  return { domain };
}

export async function previewDomainBlock(
  on: Queryable,
  accountId: Id,
  typed: string,
): Promise<DomainBlockPreview> {
  const domain = normalizeDomain(typed);
  const count = async (own: "follower_id" | "followed_id", other: typeof own): Promise<number> => {
    const { total } = await on.query
      .selectFrom("follows")
      .innerJoin("accounts as other", "other.id", `follows.${other}`)
      .select((eb) => eb.fn.countAll<number>().as("total"))
      .where(own, "=", accountId)
      .where("accepted", "=", true)
      .where(isOnDomain("other", domain))
      .executeTakeFirstOrThrow();
    return total;
  };
  return {
    domain,
    followingCount: await count("follower_id", "followed_id"),
    followersCount: await count("followed_id", "follower_id"),
  };
}
