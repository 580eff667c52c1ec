import { sql } from "kysely";
import { HOUR } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountById } from "../../accounts/index.js";
import { lockRelationships, sever, type Work } from "../../relationships/index.js";
import type { ModerationDeps } from "../context.js";
import { type Home, rulingFor } from "./ruling.js";

const SEVER: JobName<{ after: Id }> = "moderation.sever";
/** So that on a small server it is done when the command returns. */
const MEMBERS_AT_ONCE = 10;
const MEMBERS_PER_JOB = 200;

/** Gives each member who has a relationship with a severed domain a severance. */
export function startSevering(deps: ModerationDeps): Promise<void> {
  return severSome(deps, "0", MEMBERS_AT_ONCE);
}

export function severInBackground(deps: ModerationDeps): void {
  deps.jobs.handle(SEVER, ({ after }) => severSome(deps, after, MEMBERS_PER_JOB));
}

async function severSome(deps: ModerationDeps, after: Id, limit: number): Promise<void> {
  const { db, jobs, relationships } = deps;
  const members = await tiesToCut(db)
    .select("member_id")
    .distinct()
    .where("member_id", ">", sql<Id>`cast(${after} as bigint)`)
    .orderBy("member_id")
    .limit(limit)
    .execute();
  for (const { member_id } of members) {
    const homes = tiesToCut(db).select(["host", "domain"]).distinct();
    for (const home of await homes.where("member_id", "=", member_id).execute()) {
      await db.transaction((tx) =>
        relationships.within(tx, (work) => severMember(work, member_id, home)),
      );
    }
  }
  const last = members[limit - 1];
  if (last) await db.transaction((tx) => jobs.enqueue(tx, SEVER, { after: last.member_id }));
}

function tiesToCut(on: Queryable) {
  const side = (own: string, other: string) =>
    sql`select ${sql.ref(own)} as member_id, host, domain
      from accounts join follows on ${sql.ref(other)} = accounts.id where domain_policy = 'sever'`;
  const both = sql<Home & { member_id: Id }>`(${side("follower_id", "followed_id")}
    union all ${side("followed_id", "follower_id")})`;
  return on.query.selectFrom(both.as("ties"));
}

async function severMember(work: Work, memberId: Id, home: Home): Promise<void> {
  const member = await accountById(work.tx, memberId);
  const { action, domain } = await rulingFor(work, work.tx, home);
  if (!member || action !== "sever" || !domain) return;
  // A rule also covers other spellings of a host, which a severance has to name exactly.
  const isPlain = [home.host, home.domain].some((name) => `.${name}`.endsWith(`.${domain}`));
  const name = isPlain ? domain : home.host;
  await lockRelationships(work.tx, member);
  if (await isUnderWay(work, memberId, name, domain)) return;
  await sever(work, member, { type: "domain_block", name });
}

/** A large severance goes on in jobs of its own, and must not be started twice. */
async function isUnderWay(
  { tx, clock }: Work,
  memberId: Id,
  name: string,
  ruleDomain: string,
): Promise<boolean> {
  const started = await tx.query
    .selectFrom("severances")
    .innerJoin("domain_rules", (join) => join.on("domain_rules.domain", "=", ruleDomain))
    .select("severances.id")
    .where("account_id", "=", memberId)
    .where("type", "=", "domain_block")
    .where("target_name", "=", name)
    .where("restored_at", "is", null)
    .whereRef("severances.created_at", ">=", "domain_rules.updated_at")
    .where("severances.created_at", ">", clock.now() - HOUR)
    .executeTakeFirst();
  return started !== undefined;
}
