import { getOne } from "../../activitypub/engine/store.js";
import type { WebFingerAnswer } from "../../activitypub/transport/webfinger.js";
import { type Actor, readActor } from "../../activitypub/vocabulary/actor.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import { isFinal } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { type Handle, tryParseHandle } from "../../base/text/handle.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { isOwnDomain } from "../../platform/settings/own-domain.js";
import { registeredDomainOf } from "../federation/index.js";
import type { Account } from "./account.js";
import { type AccountColumns, type AccountsContext, changeAccount } from "./context.js";
import { accountByHandle, accountByUri } from "./find.js";

export const CONFIRM_HANDLE: JobName<{ uri: string }> = "accounts.confirm-handle";

/** Before the stored handle of the second of two actors with one name, which finds only the first. */
const NAMESAKE = "!";

export function isNamesake(storedHandle: string): boolean {
  return storedHandle.startsWith(NAMESAKE);
}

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

  if (counted) await federation.shares.spendLookUps(uri);
  const confirmed = await vouchedHandle(context, uri, claim);
  await db.transaction(async (tx) => {
    await tx.lock(uri);
    const account = await accountByUri(tx, uri);
    if (!account || !confirmed) return;
    const { username, domain, namesakeId } = confirmed;
    const name = `${username}@${domain}`.toLowerCase();
    const holder = await accountByHandle(tx, name);
    if (holder?.local) return;
    if (holder && holder.uri === namesakeId) await giveHandle(context, tx, holder, NAMESAKE + name);
    const handle = uri === namesakeId ? NAMESAKE + name : name;
    await giveHandle(context, tx, account, handle, { username, domain, claimed_handle: claim });
  });
}

/** Whoever had it is left with a placeholder. */
async function giveHandle(
  context: AccountsContext,
  tx: Transaction,
  account: Account,
  handle: string,
  columns: AccountColumns = {},
): Promise<void> {
  const holder = await accountByHandle(tx, handle);
  if (holder && holder.id !== account.id) {
    const dispossessed = { handle: null, username: placeholderName(holder.id) };
    await changeAccount(context, tx, holder, dispossessed);
  }
  await changeAccount(context, tx, account, { ...columns, handle });
}

type Vouched = Handle & WebFingerAnswer;

/** A server may say that the handle is on another domain, which then has to agree. */
async function vouchedHandle(
  { federation: { transport }, config }: AccountsContext,
  uri: string,
  claim: string,
): Promise<Vouched | undefined> {
  const vouches = async (handle: Handle | undefined): Promise<Vouched | undefined> => {
    if (!handle?.domain || isOwnDomain(config, handle.domain)) return undefined;
    try {
      const answer = await transport.webfinger(`${handle.username}@${handle.domain}`);
      return [answer.actorId, answer.namesakeId].includes(uri)
        ? { ...handle, ...answer }
        : undefined;
    } catch (error) {
      if (isFinal(error)) return undefined;
      throw error;
    }
  };
  const claimed = await vouches(tryParseHandle(claim));
  if (!claimed) return undefined;
  const preferred = tryParseHandle(claimed.subject);
  const same =
    preferred?.domain === claimed.domain &&
    preferred?.username.toLowerCase() === claimed.username.toLowerCase();
  return same ? claimed : ((await vouches(preferred)) ?? claimed);
}
