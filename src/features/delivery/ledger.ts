import type { Delivery } from "../../activitypub/engine/steps.js";
import type { Id } from "../../base/ids.js";
import { type Statement, statement, type Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { Platform } from "../../platform/platform.js";
import { forgetHolders, holdersOf } from "./holders.js";
import { addToLanes, type LaneKey, releaseDeferred, wakeLanes } from "./lanes.js";

/** A sender's remote followers, in the order of `id`. One who is to be sent nothing has no inbox. */
export type FollowerInboxes = Statement<
  { sender: string; after: Id; limit: number },
  { id: Id; inbox: string | null }
>;

export interface Owed {
  inboxes: string[];
  /** It goes to the sender's followers too. */
  toFollowers?: boolean;
  followersOnly?: boolean;
  /** It changes or ends a post or a boost, and goes to all who were sent that. */
  toHolders?: boolean;
}

/** What this server owes to others. It is written with the change that owes it. */
export interface Ledger {
  /** An inbox that is already owed the activity is not owed it twice. */
  owe(tx: Transaction, delivery: Delivery, owed: Owed): Promise<void>;
  findFollowersWith(select: FollowerInboxes): void;
  /** Says that something will soon be owed to the sender's followers. */
  readFollowersAhead(tx: Transaction, sender: string): void;
  /** Takes activities out, with what is owed of them. They can then be owed anew. */
  forget(tx: Transaction, activityUris: string[]): Promise<void>;
  /** Call when what was deferred may go. */
  release(tx: Transaction, sender: string, host: string): Promise<void>;
  /** Call when a hold has ended. */
  wake(tx: Transaction, lanes: { sender?: string; host?: string }): Promise<void>;
}

const FAN_OUT: JobName<{ outgoingId: number }> = "delivery.fan-out";
/** Up to this many followers are dealt with at once, and more by a job. */
const INLINE_FOLLOWERS = 8;
const FOLLOWERS_PER_BATCH = 200;

type OutgoingRow = {
  sender: string;
  activity_uri: string;
  type: string;
  object_uri: string | null;
  followers_only: boolean;
  body: string;
  created_at: number;
};

const insertOutgoing = statement<OutgoingRow>()(
  (query, { sender, activity_uri, type, object_uri, followers_only, body, created_at }) =>
    query
      .insertInto("outgoing")
      .values({ sender, activity_uri, type, object_uri, followers_only, body, created_at })
      .onConflict((conflict) => conflict.columns(["activity_uri", "sender"]).doUpdateSet({ type }))
      .returning("id"),
);

const insertFanOut = statement<{ outgoing_id: number; sender: string }>()(
  (query, { outgoing_id, sender }) =>
    query
      .insertInto("fan_outs")
      .values({ outgoing_id, sender })
      .onConflict((conflict) => conflict.doNothing()),
);

export function createLedger(platform: Platform): Ledger {
  const { db, jobs, clock, config } = platform;
  let selectFollowers: FollowerInboxes | undefined;

  /** `next` is where to go on from, if there are more. */
  async function findFollowers(
    tx: Transaction,
    sender: string,
    { after, limit }: { after: Id | null; limit: number },
  ): Promise<{ inboxes: string[]; next?: Id }> {
    const asked = { sender, after: after ?? "0", limit: limit + 1 };
    const rows = selectFollowers ? await tx.run(selectFollowers, asked) : [];
    const page = rows.slice(0, limit);
    const next = rows.length > limit ? page.at(-1)?.id : undefined;
    return { inboxes: page.flatMap(({ inbox }) => inbox ?? []), next };
  }

  async function addDeliveries(
    tx: Transaction,
    outgoing: { id: number; sender: string; activity_uri: string },
    inboxes: string[],
    bulk: boolean,
  ): Promise<void> {
    const { id: outgoingId, sender, activity_uri } = outgoing;
    // What we forward does not go back to where it came from.
    const source = new URL(activity_uri).host;
    const keys: LaneKey[] = [];
    for (const inbox of new Set(inboxes)) {
      const { host, origin } = new URL(inbox);
      if (host === source || origin === config.origin) continue;
      keys.push({ sender, inbox, host });
    }
    await addToLanes(platform, tx, outgoingId, keys, bulk);
  }

  /** Says whether there is more to do. */
  async function fanOutBatch(tx: Transaction, outgoingId: number): Promise<boolean> {
    await tx.lock(`fan-out ${outgoingId}`);
    const fanOut = await tx.query
      .selectFrom("fan_outs")
      .innerJoin("outgoing", "outgoing.id", "fan_outs.outgoing_id")
      .select(["outgoing.id", "outgoing.sender", "activity_uri", "position"])
      .where("outgoing_id", "=", outgoingId)
      .executeTakeFirst();
    if (!fanOut) return false;
    const page = { after: fanOut.position, limit: FOLLOWERS_PER_BATCH };
    const { inboxes, next } = await findFollowers(tx, fanOut.sender, page);
    await addDeliveries(tx, fanOut, inboxes, true);
    if (next) {
      await tx.query
        .updateTable("fan_outs")
        .set({ position: next })
        .where("outgoing_id", "=", outgoingId)
        .execute();
      return true;
    }
    await tx.query.deleteFrom("fan_outs").where("outgoing_id", "=", outgoingId).execute();
    await wakeLanes(platform, tx, { sender: fanOut.sender });
    return false;
  }

  jobs.handle(FAN_OUT, async ({ outgoingId }) => {
    while (await db.transaction((tx) => fanOutBatch(tx, outgoingId)));
  });

  return {
    async owe(tx, delivery, { inboxes, toFollowers, toHolders, followersOnly = false }) {
      const { sender, activityId, type, objectId, body } = delivery;
      const followers = toFollowers
        ? await findFollowers(tx, sender, { after: null, limit: INLINE_FOLLOWERS })
        : { inboxes: [] };
      const holders = toHolders && objectId ? await holdersOf(tx, { sender, uri: objectId }) : [];
      if (objectId && holders.length > 0 && type !== "Update") await forgetHolders(tx, objectId);
      if (inboxes.length + holders.length + followers.inboxes.length === 0 && !followers.next)
        return;

      const [inserted] = await tx.run(insertOutgoing, {
        sender,
        activity_uri: activityId,
        type,
        object_uri: objectId ?? null,
        followers_only: followersOnly,
        body,
        created_at: clock.now(),
      });
      const outgoing = { id: Number(inserted?.id), sender, activity_uri: activityId };
      await addDeliveries(tx, outgoing, inboxes, false);
      await addDeliveries(tx, outgoing, holders, true);
      if (!followers.next) return addDeliveries(tx, outgoing, followers.inboxes, true);
      await tx.write(insertFanOut, { outgoing_id: outgoing.id, sender });
      await jobs.enqueue(tx, FAN_OUT, { outgoingId: outgoing.id });
    },
    findFollowersWith(select) {
      selectFollowers = select;
    },
    readFollowersAhead(tx, sender) {
      if (selectFollowers)
        tx.readAhead(selectFollowers, { sender, after: "0", limit: INLINE_FOLLOWERS + 1 });
    },
    async forget(tx, uris) {
      await tx.query.deleteFrom("outgoing").where(oneOf("activity_uri", uris)).execute();
    },
    release: (tx, sender, host) => releaseDeferred(platform, tx, { sender, host }),
    wake: (tx, lanes) => wakeLanes(platform, tx, lanes),
  };
}
