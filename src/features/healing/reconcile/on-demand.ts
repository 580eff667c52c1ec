import { type RawBuilder, sql } from "kysely";
import { getOne } from "../../../activitypub/engine/store.js";
import type { Id } from "../../../base/ids.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { isAvailableSql, requireLocalAccount } from "../../accounts/index.js";
import { blocks, isOnDomain } from "../../relationships/index.js";
import type { HealingDeps } from "../context.js";
import { COMPARE, compare } from "./compare.js";

/** Without either, every account's relationships with every server. */
export type ReconcileScope = { accountId?: Id; domain?: string };

type Position = ReconcileScope & { after: Id };

const ASK_FOLLOWED: JobName<Position> = "healing.ask-followed";
const TELL_FOLLOWERS: JobName<Position> = "healing.tell-followers";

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
  deps.jobs.handle(ASK_FOLLOWED, (position) => askFollowed(deps, position));
  deps.jobs.handle(TELL_FOLLOWERS, (position) => tellFollowers(deps, position));
}

async function askFollowed(deps: HealingDeps, position: Position): Promise<void> {
  const { db, jobs } = deps;
  const { accountId, domain, after } = position;
  const next = await db.query
    .selectFrom("follows")
    .innerJoin("accounts as other", "other.id", "follows.followed_id")
    .select("other.id")
    .$if(accountId !== undefined, (select) => select.where("follower_id", "=", accountId ?? ""))
    .where("followed_id", ">", after)
    .where(isReachable("follows.follower_id", domain))
    .orderBy("followed_id")
    .limit(1)
    .executeTakeFirst();
  if (!next) return;
  const comparison = { remoteId: next.id, onlyId: accountId };
  // A server that is down gets a job of its own, to be retried, and holds up no other.
  const failed = await compare(deps, comparison).then(
    () => false,
    () => true,
  );
  await db.transaction(async (tx) => {
    const key = `compare ${next.id} for ${accountId}`;
    if (failed) await jobs.enqueue(tx, COMPARE, comparison, { key });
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
    .where(isReachable("pairs.account_id", domain))
    // Marks are left by whatever has been sent either way, and not by a mute or a note.
    .where(
      sql<boolean>`(exists (select 1 from marks where source_id = pairs.account_id and target_id = other.id)
        or exists (select 1 from follows where follower_id = other.id and followed_id = pairs.account_id))`,
    )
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

/** `other` is a remote account in scope, and the local one in the column `owner` has not shut it out. */
function isReachable(owner: string, domain: string | undefined): RawBuilder<boolean> {
  return sql`(not other.local and ${isAvailableSql("other")}
    and not ${blocks(sql.ref(owner), sql.ref("other.id"))}
    and ${domain ? isOnDomain("other", domain) : sql`true`})`;
}
