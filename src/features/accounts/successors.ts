import { getOne, type StoreReader, type StoreWriter } from "../../activitypub/engine/store.js";
import { timeOf } from "../../activitypub/vocabulary/values.js";
import { MINUTE, SECOND } from "../../base/clock.js";
import type { JsonObject } from "../../base/json.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { registeredDomainOf } from "../federation/index.js";
import type { Account } from "./account.js";
import { type AccountsContext, changeAccount } from "./context.js";
import { accountsByIds } from "./find.js";

export const FETCH_SUCCESSOR: JobName<{ uri: string; of?: string; refresh?: boolean }> =
  "accounts.fetch-successor";

/** A fetch that is under way when an Update is announced to all nodes is thrown away. */
const AFTER_UPDATE = 2 * SECOND;
/** Mastodon serves a profile as it was up to three minutes ago. */
const CACHED_FOR = 5 * MINUTE;

/** The last Move that a remote account has sent. */
export type KeptMove = {
  successor: string;
  time: number;
  /** The successor has not been seen to list the account yet. */
  pending: boolean;
};

export async function keptMoveOf(store: StoreReader, uri: string): Promise<KeptMove | undefined> {
  return (await getOne(store, `move ${uri}`))?.move as KeptMove | undefined;
}

export function keepMove(store: StoreWriter, uri: string, move?: KeptMove): Promise<void> {
  return store.put({ id: `move ${uri}`, move });
}

/** Where an account's profile says that it has gone, whether or not that account is known here. */
export async function successorNamedBy(
  on: Queryable,
  { id }: Account,
): Promise<string | undefined> {
  const row = await on.query
    .selectFrom("accounts")
    .leftJoin("accounts as successor", "successor.id", "accounts.moved_to_id")
    .select(["successor.uri", "accounts.awaited_successor"])
    .where("accounts.id", "=", id)
    .executeTakeFirst();
  return row?.uri ?? row?.awaited_successor ?? undefined;
}

/**
 * Weighs a profile that names `successor`, or nobody, against the account's last Move. Says whether
 * the Move stands. `update` is absent when the profile has just been fetched.
 */
export async function moveOutweighs(
  { federation, jobs, clock }: AccountsContext,
  tx: Transaction,
  account: Account,
  profile: { document: JsonObject; successor?: string; update?: JsonObject },
): Promise<boolean> {
  const { uri } = account;
  const { document, successor, update } = profile;
  const store = federation.store.within(tx);
  const move = await keptMoveOf(store, uri);
  if (!move || move.successor === successor) return false;
  const written = update && (timeOf(update.published) ?? timeOf(document.updated));
  // Mastodon dates no Update, so only its server can tell a late one from a cancelled move.
  if (update ? written === undefined : !successor && clock.now() < move.time + CACHED_FOR) {
    const options = { key: `refetch ${uri}`, cause: registeredDomainOf(uri) };
    const runAt = Math.max(clock.now() + AFTER_UPDATE, move.time + CACHED_FOR);
    await jobs.enqueue(tx, FETCH_SUCCESSOR, { uri, refresh: true }, { ...options, runAt });
    return true;
  }
  if (written !== undefined && written <= move.time) return true;
  // Some servers send a Move before their profile shows it, so a fetch alone calls none off.
  if (update || successor || !move.pending) await keepMove(store, uri, undefined);
  return false;
}

/** Points the accounts that said they had moved to `account` at it. Says whether there were any. */
export async function linkPredecessors(
  context: AccountsContext,
  tx: Transaction,
  account: Account,
): Promise<boolean> {
  const rows = await tx.query
    .selectFrom("accounts")
    .select("id")
    .where("awaited_successor", "=", account.uri)
    .execute();
  const waiting = await accountsByIds(
    tx,
    rows.map(({ id }) => id),
  );
  for (const each of waiting) {
    await changeAccount(context, tx, each, { moved_to_id: account.id, awaited_successor: null });
  }
  return waiting.length > 0;
}

export function fetchSuccessorLater(
  { jobs }: AccountsContext,
  tx: Transaction,
  of: string,
  uri: string,
): Promise<void> {
  return jobs.enqueue(
    tx,
    FETCH_SUCCESSOR,
    { uri, of },
    { key: `fetch-successor ${uri}`, cause: registeredDomainOf(of) },
  );
}
