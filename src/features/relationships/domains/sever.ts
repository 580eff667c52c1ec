import { type RawBuilder, type Selectable, sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import type { Schema } from "../../../platform/database/schema/index.js";
import type { SeveranceType } from "../../../platform/database/schema/relationships.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { type Account, accountById } from "../../accounts/index.js";
import { BATCH_SIZE } from "../commands/followers.js";
import { dismiss, leave } from "../follows.js";
import { lockRelationships } from "../locks.js";
import { openPair, type Pair, type Work } from "../work.js";

export const GO_ON_SEVERING: JobName<{ severanceId: Id }> = "relationships.sever";

/** Why relationships are cut, which also says which. */
export interface Cause {
  type: SeveranceType;
  /** The domain. */
  name: string;
}

/** Whether a row of `accounts` is on a domain, by its handle or by its address. */
export function isOnDomain(table: string, domain: string): RawBuilder<boolean> {
  // Spelt with "or", so that SQLite can use the two indexes.
  return sql`(${sql.table(table)}.domain = ${domain} or ${sql.table(table)}.host = ${domain})`;
}

/** The same, with subdomains. */
export function isUnderDomain(table: string, domain: string): RawBuilder<boolean> {
  const under = (column: string): RawBuilder<boolean> => {
    const name = sql.ref(`${table}.${column}`);
    return sql`substr(${name}, length(${name}) - ${sql.lit(domain.length)}) = ${`.${domain}`}`;
  };
  return sql`(${isOnDomain(table, domain)} or ${under("domain")} or ${under("host")})`;
}

/** Those whom the cause covers, for as long as it is in force. */
function coveredBy(accountId: Id, { type, name }: Cause): RawBuilder<boolean> {
  switch (type) {
    case "user_domain_block":
      return sql`(${isOnDomain("other", name)} and exists (
        select 1 from domain_blocks where domain_blocks.account_id = ${accountId}
          and domain_blocks.domain = ${name} and mode = 'sever'))`;
    case "user_domain_bar":
      return sql`(${isOnDomain("other", name)} and exists (
        select 1 from domain_bars where domain_bars.account_id = ${accountId}
          and domain_bars.domain = ${name}))`;
    case "domain_block":
      return sql`(other.domain_policy = 'sever' and ${isUnderDomain("other", name)})`;
  }
}

/** Ends a local account's follows and requests with those covered, and records each of them. */
export async function sever(work: Work, account: Account, cause: Cause): Promise<Id | undefined> {
  await lockRelationships(work.tx, account);
  if ((await nextToCut(work, account.id, cause)).length === 0) return undefined;
  const id = work.ids.next();
  await work.tx.query
    .insertInto("severances")
    .values({
      id,
      account_id: account.id,
      type: cause.type,
      target_name: cause.name,
      created_at: work.clock.now(),
    })
    .execute();
  await goOnSevering(work, id);
  await work.hooks.severance.run(work.tx, account, id);
  return id;
}

export async function goOnSevering(work: Work, severanceId: Id): Promise<void> {
  const { query } = work.tx;
  const severance = await query
    .selectFrom("severances")
    .select(["account_id", "type", "target_name as name"])
    .where("id", "=", severanceId)
    .executeTakeFirst();
  const account = severance && (await accountById(work.tx, severance.account_id));
  if (!severance || !account) return;
  await lockRelationships(work.tx, account);

  const batch = await nextToCut(work, account.id, severance);
  const counts = { following: 0, follower: 0 };
  for (const follow of batch) {
    const pair = await openPair(work, follow.follower_id, follow.followed_id);
    const direction = follow.follower_id === account.id ? "following" : "follower";
    await record(pair, severanceId, direction, follow);
    await (direction === "following" ? leave(pair) : dismiss(pair));
    if (follow.accepted) counts[direction]++;
  }
  await query
    .updateTable("severances")
    .set((eb) => ({
      following_count: eb("following_count", "+", counts.following),
      followers_count: eb("followers_count", "+", counts.follower),
    }))
    .where("id", "=", severanceId)
    .execute();
  if (batch.length >= BATCH_SIZE) await work.jobs.enqueue(work.tx, GO_ON_SEVERING, { severanceId });
}

type Follow = Selectable<Schema["follows"]>;

async function nextToCut({ tx }: Work, accountId: Id, cause: Cause): Promise<Follow[]> {
  const side = (own: "follower_id" | "followed_id", other: "follower_id" | "followed_id") =>
    tx.query
      .selectFrom("follows")
      .innerJoin("accounts as other", "other.id", `follows.${other}`)
      .selectAll("follows")
      .where(own, "=", accountId)
      .where(coveredBy(accountId, cause))
      .limit(BATCH_SIZE)
      .execute();
  return [
    ...(cause.type === "user_domain_bar" ? [] : await side("follower_id", "followed_id")),
    ...(await side("followed_id", "follower_id")),
  ];
}

async function record(
  { work, source, target }: Pair,
  severanceId: Id,
  direction: "following" | "follower",
  { accepted, reblogs, reblogs_hidden_until, notify, languages, endorsed }: Follow,
): Promise<void> {
  const lists = await work.tx.query
    .selectFrom("lists")
    .innerJoin("list_members", "list_members.list_id", "lists.id")
    .select("lists.id")
    .where("lists.account_id", "=", source.id)
    .where("list_members.account_id", "=", target.id)
    .execute();
  await work.tx.query
    .insertInto("severed")
    .values({
      id: work.ids.next(),
      severance_id: severanceId,
      account_id: direction === "following" ? target.id : source.id,
      direction,
      accepted,
      reblogs,
      reblogs_hidden_until,
      notify,
      endorsed,
      languages: languages && toJson(languages),
      list_ids: toJson(lists.map(({ id }) => id)),
    })
    .execute();
}
