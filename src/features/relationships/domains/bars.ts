// A bar keeps a domain from following a member, and changes nothing else.
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { type Account, accountsByIds } from "../../accounts/index.js";
import type { Work } from "../work.js";
import { sever } from "./sever.js";

/** Returns the severance, if followers or requests were cut. */
export async function barDomain(
  work: Work,
  account: Account,
  domain: string,
): Promise<Id | undefined> {
  await work.tx.query
    .insertInto("domain_bars")
    .values({ id: work.ids.next(), account_id: account.id, domain, created_at: work.clock.now() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return sever(work, account, { type: "user_domain_bar", name: domain });
}

export async function liftBar({ tx }: Work, account: Account, domain: string): Promise<void> {
  await tx.query
    .deleteFrom("domain_bars")
    .where("account_id", "=", account.id)
    .where("domain", "=", domain)
    .execute();
}

/** For an account whose handle has turned out to be on another domain than was known when it asked. */
export async function applyBars(work: Work, { id, domain }: Account): Promise<void> {
  for (const owner of await barringOwners(work.tx, id, domain)) {
    await sever(work, owner, { type: "user_domain_bar", name: domain });
  }
}

async function barringOwners(on: Queryable, followerId: Id, domain: string): Promise<Account[]> {
  const rows = await on.query
    .selectFrom("follows")
    .innerJoin("domain_bars", "domain_bars.account_id", "follows.followed_id")
    .select("followed_id")
    .where("follower_id", "=", followerId)
    .where("domain", "=", domain)
    .orderBy("followed_id")
    .execute();
  return accountsByIds(
    on,
    rows.map((row) => row.followed_id),
  );
}
