import { isHttpUrl } from "../../activitypub/vocabulary/values.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import { isFinal, KithError } from "../../base/errors.js";
import { parseUrl } from "../../base/text/domain.js";
import { trimPasted } from "../../base/text/excerpt.js";
import { type Handle, parseHandle, tryParseHandle } from "../../base/text/handle.js";
import type { Platform } from "../../platform/platform.js";
import { isOwnDomain, storedHandle } from "../../platform/settings/own-domain.js";
import type { Account } from "./account.js";
import type { AccountsContext } from "./context.js";
import { accountByHandle, accountByUri, unknownAccount } from "./find.js";
import { confirmHandle } from "./handles.js";

/** An account that is already known here, by its handle, its bare local name, or a URL of it. */
export async function findAccount(
  platform: Platform,
  address: string,
  { deleted = false }: { deleted?: boolean } = {},
): Promise<Account | undefined> {
  const text = trimPasted(address);
  const account = isHttpUrl(text)
    ? ((await accountByUri(platform.db, text)) ?? (await known(platform, handleInUrl(text))))
    : await known(platform, tryParseHandle(text));
  return account?.deleted && !deleted ? undefined : account;
}

/** The same, asking the account's server when it is not known. */
export async function resolveAccount(context: AccountsContext, address: string): Promise<Account> {
  const text = trimPasted(address);
  if (!isHttpUrl(text)) return resolveHandle(context, parseHandle(text));
  const account = await findAccount(context, text);
  if (account) return account;
  if (new URL(text).origin === context.config.origin) throw unknownAccount();
  try {
    const document = await context.federation.transport.fetch(text);
    if (!isActor(document)) throw new KithError(404, "unknown_account", `${text} is no account`);
    return await fetchAccount(context, String(document.id));
  } catch (error) {
    const handle = handleInUrl(text);
    if (!handle || !isFinal(error)) throw error;
    return resolveHandle(context, handle);
  }
}

export async function resolveHandle(context: AccountsContext, handle: Handle): Promise<Account> {
  const { config, federation } = context;
  const account = await known(context, handle);
  if (account && !account.deleted) return account;
  if (!handle.domain || isOwnDomain(config, handle.domain)) throw unknownAccount();
  const { actorId } = await federation.transport.webfinger(`${handle.username}@${handle.domain}`);
  return fetchAccount(context, actorId);
}

/** The account of an actor, fetched unless a fresh copy is here. */
export async function fetchAccount(
  context: AccountsContext,
  uri: string,
  { refresh = false }: { refresh?: boolean } = {},
): Promise<Account> {
  const { db, config, federation } = context;
  const before = await accountByUri(db, uri);
  if (parseUrl(uri)?.origin === config.origin) {
    if (!before || before.deleted) throw unknownAccount();
    return before;
  }
  const { transport } = federation;
  const stale = refresh || before?.deleted;
  const document = await (stale ? transport.refreshActor(uri) : transport.actor(uri));
  if (before && !stale) await confirmHandle(context, String(document.id));
  const account = await accountByUri(db, String(document.id));
  if (!account || account.deleted) throw unknownAccount();
  return account;
}

async function known({ db, config }: Platform, handle?: Handle): Promise<Account | undefined> {
  if (!handle) return undefined;
  const { username, domain = config.handleDomain } = handle;
  return accountByHandle(db, storedHandle(config, `${username}@${domain}`));
}

/** The handle that a profile page's address spells out: `/@name`, or `/@name@elsewhere`. */
function handleInUrl(text: string): Handle | undefined {
  const { host, pathname } = new URL(text);
  const [, name] = /^\/@([^/]+)\/?$/.exec(pathname) ?? [];
  return name ? tryParseHandle(name.includes("@") ? name : `${name}@${host}`) : undefined;
}

/** The same as `fetchAccount`, because of what a remote actor has sent, and so out of its share. */
export async function fetchAccountFor(
  context: AccountsContext,
  cause: string,
  uri: string,
  { refresh, spender }: { refresh?: boolean; spender?: string } = {},
): Promise<Account> {
  const fetch = async (): Promise<{ id: string; account: Account }> => {
    const account = await fetchAccount(context, uri, { refresh });
    return { id: account.uri, account };
  };
  return (await context.federation.shares.lookUp(cause, fetch, spender)).account;
}
