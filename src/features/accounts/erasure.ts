import { blockedBy, localFollowersOf, withdrawnBy } from "../../activitypub/engine/bookkeeping.js";
import { ACTOR_COLLECTIONS } from "../../activitypub/engine/collections.js";
import { DAY, SECOND } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Topic } from "../../platform/events/events.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { mayStillSend, PARTING_TYPES, withdrawSender } from "../delivery/index.js";
import type { AccountsContext } from "./context.js";
import { accountByUri } from "./find.js";

type Deleted = { id: Id; uri: string };

const ERASE: JobName<Deleted> = "accounts.erase";
const ERASE_KEYS: JobName<{ uri: string; since: number }> = "accounts.erase-keys";
const KEYS_ERASED: Topic<{ actor: string }> = "keys.erased";
const ITEMS_PER_BATCH = 2000;
/** The ledger is looked at less and less often: a Delete takes a moment, or days. */
const WAIT = { least: SECOND / 2, shareOfAge: 0.25, most: DAY };

/** Takes a deleted member out of the ledger and the collections, and last of all drops their keys. */
export function eraseDeletedAccounts(context: AccountsContext): void {
  const { db, jobs, events, clock, hooks, federation } = context;

  async function begin(tx: Transaction, { id, uri }: Deleted): Promise<void> {
    await withdrawSender(context, tx, uri);
    await tx.query.deleteFrom("invitations").where("created_by", "=", id).execute();
    await jobs.enqueue(tx, ERASE, { id, uri });
  }

  hooks.deleted.add(async (tx, account) => account.local && begin(tx, account));

  // Recipients that had to be looked up are handed over later.
  federation.engine.step("dispatch", async (input, next) => {
    const { sender, type } = input.delivery;
    const stopped =
      !PARTING_TYPES.includes(type) && (await accountByUri(input.store.tx, sender))?.deleted;
    if (!stopped) await next(input);
  });

  jobs.handle(ERASE, async ({ id, uri }) => {
    while (await db.transaction((tx) => emptyCollections(tx, uri)));
    await db.transaction(async (tx) => {
      // On PostgreSQL, for what was being written as the account was deleted.
      await withdrawSender(context, tx, uri);
      for (const table of ["repairs", "doubts", "follower_days"] as const) {
        await tx.query.deleteFrom(table).where("account_id", "=", id).execute();
      }
      await jobs.enqueue(tx, ERASE_KEYS, { uri, since: clock.now() }, { key: keyOfJob(uri) });
    });
  });

  jobs.handle(ERASE_KEYS, ({ uri, since }) =>
    db.transaction(async (tx) => {
      if (!(await mayStillSend(tx, uri))) return eraseKeys(context, tx, uri);
      const now = clock.now();
      const wait = Math.min(Math.max((now - since) * WAIT.shareOfAge, WAIT.least), WAIT.most);
      await jobs.enqueue(tx, ERASE_KEYS, { uri, since }, { key: keyOfJob(uri), runAt: now + wait });
    }),
  );

  // For accounts that were deleted without these jobs, or whose jobs were given up.
  jobs.every("accounts.erase-deleted", DAY, async () => {
    const unfinished = await db.query
      .selectFrom("signing_keys")
      .innerJoin("accounts", "accounts.uri", "signing_keys.actor")
      .select(["accounts.id", "uri"])
      .where("deleted_at", "is not", null)
      .execute();
    for (const account of unfinished) await db.transaction((tx) => begin(tx, account));
  });

  events.subscribe(KEYS_ERASED, ({ actor }) => federation.keys.dropCached(actor));
  events.onGap(() => federation.keys.dropCached());
}

function keyOfJob(uri: string): string {
  return `erase-keys ${uri}`;
}

/** Says whether there may be more. */
async function emptyCollections({ query }: Transaction, uri: string): Promise<boolean> {
  const names = [
    ...ACTOR_COLLECTIONS.map((name) => `${uri}/${name}`),
    ...[withdrawnBy, blockedBy, localFollowersOf].map((nameOf) => nameOf(uri)),
  ];
  const some = query
    .selectFrom("collection_items")
    .select("id")
    .where(oneOf("collection", names))
    .limit(ITEMS_PER_BATCH);
  const { numDeletedRows } = await query
    .deleteFrom("collection_items")
    .where("id", "in", some)
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

async function eraseKeys({ events }: AccountsContext, tx: Transaction, uri: string): Promise<void> {
  await tx.query.updateTable("outgoing").set({ body: "" }).where("sender", "=", uri).execute();
  await tx.query.deleteFrom("signing_keys").where("actor", "=", uri).execute();
  events.publish(tx, KEYS_ERASED, { actor: uri });
}
