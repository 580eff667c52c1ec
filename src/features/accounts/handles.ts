import { getOne } from "../../activitypub/engine/store.js";
import { type Actor, readActor } from "../../activitypub/vocabulary/actor.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import { isFinal } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { type Handle, tryParseHandle } from "../../base/text/handle.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { registeredDomainOf } from "../federation/index.js";
import { type AccountsContext, changeAccount } from "./context.js";
import { accountByHandle, accountByUri } from "./find.js";

export const CONFIRM_HANDLE: JobName<{ uri: string }> = "accounts.confirm-handle";

/** Shown in place of a name that nobody has vouched for. */
export function placeholderName(id: Id): string {
  return `unconfirmed-${id}`;
}

/** The handle that an actor says it has. */
export function claimOf(actor: Actor): string | undefined {
  return actor.webfinger ?? (actor.username && `${actor.username}@${new URL(actor.id).host}`);
}

export function confirmLater(
  { jobs }: AccountsContext,
  tx: Transaction,
  uri: string,
): Promise<void> {
  return jobs.enqueue(
    tx,
    CONFIRM_HANDLE,
    { uri },
    { key: `confirm-handle ${uri}`, cause: registeredDomainOf(uri) },
  );
}

/** Confirms a handle now if its server answers, and otherwise leaves that to a job. */
export async function confirmHandle(context: AccountsContext, uri: string): Promise<void> {
  try {
    await checkHandle(context, uri);
  } catch {
    await context.db.transaction((tx) => confirmLater(context, tx, uri));
  }
}

/** Asks WebFinger about an actor's claim, unless it has confirmed that very claim before. */
export async function checkHandle(
  context: AccountsContext,
  uri: string,
  { counted = false } = {},
): Promise<void> {
  const { db, federation } = context;
  const document = await getOne(federation.store, uri);
  const claim = document && isActor(document) ? claimOf(readActor(document)) : undefined;
  const row = await db.query
    .selectFrom("accounts")
    .select(["handle", "claimed_handle"])
    .where("uri", "=", uri)
    .executeTakeFirst();
  if (!claim || !row || (row.handle !== null && row.claimed_handle === claim)) return;

  if (counted) federation.shares.spendLookUps(uri);
  const confirmed = await vouchedHandle(context, uri, claim);
  await db.transaction(async (tx) => {
    await tx.lock(uri);
    const account = await accountByUri(tx, uri);
    if (!account || !confirmed?.domain) return;
    const { username, domain } = confirmed;
    const handle = `${username}@${domain}`.toLowerCase();
    const holder = await accountByHandle(tx, handle);
    if (holder?.local) return;
    if (holder && holder.id !== account.id) {
      const dispossessed = { handle: null, username: placeholderName(holder.id) };
      await changeAccount(context, tx, holder, dispossessed);
    }
    await changeAccount(context, tx, account, { username, domain, handle, claimed_handle: claim });
  });
}

/** A server may say that the handle is on another domain, which then has to agree. */
async function vouchedHandle(
  { federation: { transport }, config }: AccountsContext,
  uri: string,
  claim: string,
): Promise<Handle | undefined> {
  const vouches = async (handle: Handle | undefined): Promise<string | undefined> => {
    if (!handle?.domain || handle.domain === new URL(config.origin).host) return undefined;
    try {
      const { actorId, subject } = await transport.webfinger(`${handle.username}@${handle.domain}`);
      return actorId === uri ? subject : undefined;
    } catch (error) {
      if (isFinal(error)) return undefined;
      throw error;
    }
  };
  const claimed = tryParseHandle(claim);
  const subject = await vouches(claimed);
  if (subject === undefined) return undefined;
  const preferred = tryParseHandle(subject);
  const same =
    preferred?.domain === claimed?.domain &&
    preferred?.username.toLowerCase() === claimed?.username.toLowerCase();
  return !same && (await vouches(preferred)) !== undefined ? preferred : claimed;
}
