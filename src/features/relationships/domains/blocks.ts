import { type SelectQueryBuilder, sql } from "kysely";
import { invalid, KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { Schema } from "../../../platform/database/schema/index.js";
import type { DomainMode } from "../../../platform/database/schema/relationships.js";
import { type Account, requireLocalAccount } from "../../accounts/index.js";
import { lockRelationships } from "../locks.js";
import type { Work } from "../work.js";
import { barDomain, liftBar } from "./bars.js";
import { isOnDomain, sever } from "./sever.js";

export const DOMAIN_MODES = ["sever", "pause", "bar"] as const;

export interface DomainBlockOptions {
  /** `sever` by default. Blocking a domain again changes its mode. */
  mode?: DomainMode;
}

export interface DomainBlockPreview {
  domain: string;
  followingCount: number;
  followersCount: number;
}

export interface DomainBlock {
  domain: string;
  mode: DomainMode;
  createdAt: number;
}

type SelectDomainModes = SelectQueryBuilder<
  Schema & { chosen: { id: Id; domain: string; mode: DomainMode; created_at: number } },
  "chosen",
  DomainBlock
>;

/** Returns the domain as it is stored, and the severance if anything was cut. */
export async function blockDomain(
  work: Work,
  accountId: Id,
  typed: string,
  { mode = "sever" }: DomainBlockOptions = {},
): Promise<{ domain: string; severanceId?: Id }> {
  const domain = normalizeDomain(typed);
  if (!DOMAIN_MODES.includes(mode)) throw invalid("mode must be sever, pause or bar");
  const account = await requireLocalAccount(work.tx, accountId);
  if (domain === account.domain || domain === account.host) {
    throw new KithError(422, "own_domain", "You cannot block the domain of your own server");
  }
  await lockRelationships(work.tx, account);
  if (mode === "bar") {
    await liftBlock(work, account, domain);
    return { domain, severanceId: await barDomain(work, account, domain) };
  }
  await liftBar(work, account, domain);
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
  await liftBar(work, account, domain);
  await liftBlock(work, account, domain);
  return { domain };
}

async function liftBlock(work: Work, account: Account, domain: string): Promise<void> {
  const lifted = await work.tx.query
    .deleteFrom("domain_blocks")
    .where("account_id", "=", account.id)
    .where("domain", "=", domain)
    .returning("id")
    .execute();
  if (lifted.length === 0) return;
  await work.delivery.ledger.wake(work.tx, { sender: account.uri });
  await work.hooks.domainBlock.run(work.tx, account, domain, null);
}

/** How the account deals with exactly this domain, if it has chosen. */
export async function domainModeOf(
  on: Queryable,
  accountId: Id,
  domain: string,
): Promise<DomainMode | undefined> {
  const chosen = selectDomainModes(on, accountId).where("domain", "=", domain);
  return (await chosen.executeTakeFirst())?.mode;
}

/** The account's blocks and bars together. */
export function selectDomainModes({ query }: Queryable, accountId: Id): SelectDomainModes {
  const blocked = query
    .selectFrom("domain_blocks")
    .select(["id", "domain", "created_at", sql<DomainMode>`mode`.as("mode")])
    .where("account_id", "=", accountId);
  const barred = query
    .selectFrom("domain_bars")
    .select(["id", "domain", "created_at", sql.lit<DomainMode>("bar").as("mode")])
    .where("account_id", "=", accountId);
  return query
    .selectFrom(blocked.unionAll(barred).as("chosen"))
    .select(["domain", "mode", "created_at as createdAt"]);
}

export async function previewDomainBlock(
  on: Queryable,
  accountId: Id,
  typed: string,
  { mode }: DomainBlockOptions = {},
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
    followingCount: mode === "bar" ? 0 : await count("follower_id", "followed_id"),
    followersCount: await count("followed_id", "follower_id"),
  };
}
