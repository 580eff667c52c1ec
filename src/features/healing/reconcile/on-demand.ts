import { type RawBuilder, sql } from "kysely";
import { getOne } from "../../../activitypub/engine/store.js";
import type { Id } from "../../../base/ids.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountById, isAvailableSql, requireLocalAccount } from "../../accounts/index.js";
import { blocks, isOnDomain } from "../../relationships/index.js";
import type { HealingDeps } from "../context.js";
import { sendForbiddenAgain } from "../forbidden.js";
import { COMPARE, type Comparison, compare } from "./compare.js";
import { COMPARE_FOLLOWING, compareFollowing } from "./compare-following.js";

/** Without either, every account's relationships with every server. */
export type ReconcileScope = { accountId?: Id; domain?: string };

type Position = ReconcileScope & { after: Id };

const ASK_FOLLOWED: JobName<Position> = "healing.ask-followed";
const TELL_FOLLOWERS: JobName<Position> = "healing.tell-followers";

/** Marks are left by whatever has been sent, and not by a mute or a note. */
const HAVE_DEALT = sql<boolean>`(exists (select 1 from marks where source_id = pairs.account_id and target_id = other.id)
  or exists (select 1 from follows where follower_id = other.id and followed_id = pairs.account_id))`;

/** Starts comparing follows, in both directions, with the servers at their other end. */
export async function reconcile(deps: HealingDeps, scope: ReconcileScope = {}): Promise<void> {
  const { accountId } = scope;
  const domain = scope.domain === undefined ? undefined : normalizeDomain(scope.domain);
  await deps.db.transaction(async (tx) => {
    if (accountId) await requireLocalAccount(tx, accountId);
    for (const job of [ASK_FOLLOWED, TELL_FOLLOWERS]) {
      const key = `${job} ${accountId} ${domain}`;
      await deps.jobs.enqueue(tx, job, { accountId, domain, after: "0" }, { key });
    }
  });
}

/** Each job deals with one account and queues the next, so that no server is asked much at once. */
export function reconcileInBackground(deps: HealingDeps): void {
  deps.jobs.handle(COMPARE, (comparison) => compare(deps, comparison));
  deps.jobs.handle(COMPARE_FOLLOWING, (comparison) => compareFollowing(deps, comparison));
  deps.jobs.handle(ASK_FOLLOWED, (position) => askNext(deps, position));
  deps.jobs.handle(TELL_FOLLOWERS, (position) => tellFollowers(deps, position));
}

async function askNext(deps: HealingDeps, position: Position): Promise<void> {
  const { db, jobs } = deps;
  const { accountId, domain, after } = position;
  const next = await db.query
    .selectFrom("pairs")
    .innerJoin("accounts as other", "other.id", "pairs.target_id")
    .select("other.id")
    .$if(accountId !== undefined, (select) =>
      select.where("pairs.account_id", "=", accountId ?? ""),
    )
    .where("pairs.target_id", ">", after)
    .where(isInScope(domain))
    .where(HAVE_DEALT)
    .orderBy("pairs.target_id")
    .limit(1)
    .executeTakeFirst();
  if (!next) return;
  const comparison = { remoteId: next.id, onlyId: accountId };
  const failed: JobName<Comparison>[] = [];
  for (const [job, run] of [
    [COMPARE, compare],
    [COMPARE_FOLLOWING, compareFollowing],
  ] as const) {
    await run(deps, comparison).catch(() => failed.push(job));
  }
  await db.transaction(async (tx) => {
    const remote = await accountById(tx, next.id);
    const member = accountId ? await accountById(tx, accountId) : undefined;
    if (remote) await sendForbiddenAgain(deps, tx, remote, member);
    // A server that is down gets a job of its own, to be retried, and holds up no other.
    for (const job of failed)
      await jobs.enqueue(tx, job, comparison, { key: `${job} ${next.id} for ${accountId}` });
    await jobs.enqueue(tx, ASK_FOLLOWED, { ...position, after: next.id });
  });
}

/** Sends a local account's unchanged profile, and so its digest, to each server that it deals with. */
async function tellFollowers(deps: HealingDeps, position: Position): Promise<void> {
  const { db, jobs, federation } = deps;
  const { accountId, domain, after } = position;
  const owner = await db.query
    .selectFrom("users")
    .innerJoin("accounts", "accounts.id", "users.account_id")
    .select(["id", "uri"])
    .$if(accountId !== undefined, (select) => select.where("id", "=", accountId ?? ""))
    .where("account_id", ">", after)
    .where(isAvailableSql("accounts"))
    .orderBy("account_id")
    .limit(1)
    .executeTakeFirst();
  if (!owner) return;

  const contacts = await db.query
    .selectFrom("pairs")
    .innerJoin("accounts as other", "other.id", "pairs.target_id")
    .select((eb) => eb.fn.min<string>("other.uri").as("uri"))
    .where("pairs.account_id", "=", owner.id)
    .where(isInScope(domain))
    .where(HAVE_DEALT)
    .where((eb) => eb.not(blocks(sql.ref("pairs.account_id"), sql.ref("other.id"))))
    .groupBy("other.host")
    .execute();
  const { engine, store } = federation;
  const object = await getOne(store, owner.uri);
  for (const { uri } of contacts) {
    const id = await engine.steps.newId({ actor: owner.uri, kind: "activities" });
    const update = { id, type: "Update", actor: owner.uri, object, to: [uri] };
    await db.transaction((tx) => engine.sendWithin(store.within(tx), update));
  }
  await db.transaction((tx) => jobs.enqueue(tx, TELL_FOLLOWERS, { ...position, after: owner.id }));
}

/** `other` is a remote account that is to be asked. */
function isInScope(domain: string | undefined): RawBuilder<boolean> {
  return sql`(not other.local and ${isAvailableSql("other")}
    and not exists (select 1 from domain_blocks where domain_blocks.account_id = pairs.account_id
      and domain_blocks.domain in (other.domain, other.host))
    and ${domain ? isOnDomain("other", domain) : sql`true`})`;
}
