import { sql } from "kysely";
import type { Delivery } from "../../../activitypub/engine/steps.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { isPublic, RELATIONSHIP_TYPES } from "../../../activitypub/vocabulary/vocabulary.js";
import type { Id } from "../../../base/ids.js";
import {
  type Queryable,
  statement,
  type Transaction,
} from "../../../platform/database/database.js";
import {
  type Account,
  accountByUri,
  accountsByUris,
  isAvailableSql,
} from "../../accounts/index.js";
import { CARRYING_TYPES, type FollowerInboxes } from "../../delivery/index.js";
import type { RelationshipsContext } from "../context.js";
import { bars, blocks, holds, wasAnswered } from "../filters.js";

/** Finds inboxes in SQL, in the sender's transaction, so that its activities keep their order. */
export function addressDeliveries(context: RelationshipsContext): void {
  const { config } = context;
  const { engine } = context.federation;
  const { ledger, policy } = context.delivery;
  ledger.findFollowersWith(selectFollowers);

  engine.step("deliver", async ({ store, delivery }, next) => {
    const { tx } = store;
    const { sender, recipients, blind } = delivery;
    const followers = `${sender}/followers`;
    const named = [...recipients, ...blind].filter((id) => id !== followers);
    const known = await accountsByUris(tx, named);
    const inboxes = await directInboxes(tx, delivery, known);
    if (concernsEveryone(delivery)) inboxes.push(...(await relatedInboxes(tx, delivery)));
    const toFollowers = recipients.includes(followers);
    await ledger.owe(tx, delivery, {
      inboxes: await engine.steps.order({ delivery, inboxes }),
      toFollowers,
      followersOnly: toFollowers && isFollowersOnly(delivery, config.origin),
      toHolders: revisesPost(delivery),
    });

    // Strangers and other collections need fetching, which the engine does after the commit.
    const done = new Set(known.map(({ uri }) => uri));
    const rest = {
      recipients: recipients.filter((id) => !done.has(id) && id !== followers),
      blind: blind.filter((id) => !done.has(id)),
    };
    if (rest.recipients.length + rest.blind.length === 0) return;
    await next({ store, delivery: { ...delivery, ...rest } });
  });

  policy.gates.push(async ({ sender, host }, on) =>
    (await on.run(selectAnyPause, { sender })).length > 0 &&
    (await on.run(selectPause, { sender, host })).length > 0
      ? "hold"
      : "send",
  );
}

function pausesOf(query: Queryable["query"], sender: string) {
  return query
    .selectFrom("accounts as owner")
    .innerJoin("domain_blocks", "domain_blocks.account_id", "owner.id")
    .select("domain_blocks.id")
    .where("owner.uri", "=", sender)
    .where("mode", "=", "pause");
}

/** Most members have none, and this is asked only once for all the hosts of a fan-out. */
const selectAnyPause = statement<{ sender: string }>()((query, { sender }) =>
  pausesOf(query, sender).limit(1),
);

const selectPause = statement<{ sender: string; host: string }>()((query, { sender, host }) =>
  pausesOf(query, sender).where(
    sql<boolean>`(domain_blocks.domain = ${host} or exists (
        select 1 from accounts where accounts.domain = domain_blocks.domain and accounts.host = ${host}
      ))`,
  ),
);

function isFollowersOnly({ type, body, activityId }: Delivery, origin: string): boolean {
  if (!CARRYING_TYPES.includes(type) || !activityId.startsWith(`${origin}/`)) return false;
  return !recipientsOf(JSON.parse(body)).some(isPublic);
}

function revisesPost({ type, objectId, sender }: Delivery): boolean {
  return ["Update", "Delete", "Undo"].includes(type) && objectId !== sender;
}

/** An account's leaving matters to more than its followers. */
function concernsEveryone({ type, objectId, sender }: Delivery): boolean {
  return (type === "Delete" || type === "Move") && objectId === sender;
}

async function directInboxes(
  tx: Transaction,
  { sender, type, blind }: Delivery,
  addressees: Account[],
): Promise<string[]> {
  const remote = addressees.filter(({ local, deleted }) => !local && !deleted);
  const owner = remote.length > 0 ? await accountByUri(tx, sender) : undefined;
  // These end or change something that the other server holds, whoever is blocked by now.
  const regardless = RELATIONSHIP_TYPES.includes(type) || type === "Delete" || type === "Flag";
  const inboxes: string[] = [];
  for (const { id, uri, inbox, sharedInbox, domainPolicy, suspendedBy } of remote) {
    const cutOff = suspendedBy || domainPolicy === "pause" || domainPolicy === "sever";
    if (!regardless && (cutOff || (owner && (await holds(tx, blocks(owner.id, id)))))) continue;
    const chosen = blind.includes(uri) ? inbox : (sharedInbox ?? inbox);
    if (chosen) inboxes.push(chosen);
  }
  return inboxes;
}

const PREFERRED_INBOX = sql<string | null>`coalesce(other.shared_inbox, other.inbox)`;

const selectFollowers: FollowerInboxes = statement<{ sender: string; after: Id; limit: number }>()(
  (query, { sender, after, limit }) =>
    query
      .selectFrom("follows")
      .innerJoin("accounts as other", "other.id", "follows.follower_id")
      .select("follows.id")
      .select(
        sql<string | null>`case when ${isAvailableSql("other")}
          and not ${blocks(sql.ref("follows.followed_id"), sql.ref("other.id"))}
          and not ${bars(sql.ref("follows.followed_id"), sql.ref("other.id"))}
          then ${PREFERRED_INBOX} end`.as("inbox"),
      )
      .where("followed_id", "=", (eb) =>
        eb.selectFrom("accounts").select("accounts.id").where("accounts.uri", "=", sender),
      )
      .where(sql<boolean>`not local_follower and accepted`)
      .where("follows.id", ">", after)
      .orderBy("follows.id")
      .limit(limit),
);

/** The servers that hold a follow, a request or a block of the account's, or its posts. */
async function relatedInboxes(on: Queryable, { sender, type }: Delivery): Promise<string[]> {
  const rows = await on.query
    .selectFrom("accounts as owner")
    .innerJoin("pairs", "pairs.account_id", "owner.id")
    .innerJoin("accounts as other", "other.id", "pairs.target_id")
    .select(PREFERRED_INBOX.as("inbox"))
    .distinct()
    .where("owner.uri", "=", sender)
    .where("other.local", "=", false)
    .where("other.deleted_at", "is", null)
    .where("other.domain_policy", "is distinct from", "sever")
    // A mute or a note must not show in who is told.
    .where(
      sql<boolean>`(exists (select 1 from follows where follower_id = owner.id and followed_id = other.id)
        or exists (select 1 from follows where follower_id = other.id and followed_id = owner.id)
        or exists (select 1 from blocks where account_id = other.id and target_id = owner.id)
        or exists (select 1 from blocks where account_id = owner.id and target_id = other.id and blocks.uri is not null)
        or ${type === "Delete" ? wasAnswered(sql.ref("owner.id"), sql.ref("other.id")) : sql`false`})`,
    )
    .execute();
  return rows.flatMap(({ inbox }) => inbox ?? []);
}
