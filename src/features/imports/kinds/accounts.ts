import type { ExportType, Row } from "../../../base/csv/formats.js";
import { isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { type Account, accountByUri, isNamesake, successorNamedBy } from "../../accounts/index.js";
import { claims, MAX_HOPS } from "../../healing/index.js";
import type { ImportsDeps } from "../context.js";
import type { Ask, Entry, Located } from "./kind.js";

// What the kinds whose rows name an account have in common.

export const ADDRESS_COLUMNS = [
  "other.id as otherId",
  "other.handle",
  "other.username",
  "other.domain",
  "other.uri",
  "other.url",
] as const;

interface Named extends Pick<Account, "username" | "domain" | "uri"> {
  otherId: Id;
  handle: string | null;
  url: string | null;
  createdAt: number;
}

export function accountEntry<Type extends ExportType>(
  { otherId, handle, username, domain, uri, url, createdAt }: Named,
  rest: Omit<Row<Type>, "address">,
): Entry<Type> {
  // A handle that was never confirmed would find nobody, and a namesake's someone else.
  const address = handle && !isNamesake(handle) ? `${username}@${domain}` : uri;
  const row = { ...rest, address } as Row<Type>;
  return { key: otherId, row, addresses: [address, uri, url ?? uri], createdAt };
}

async function accountAt({ accounts }: ImportsDeps, address: string, ask: Ask): Promise<Account> {
  return (await accounts.find(address)) ?? ask(address, () => accounts.resolve(address));
}

export async function locateAccount(
  deps: ImportsDeps,
  _: Id,
  { address }: { address: string },
  ask: Ask,
): Promise<Located> {
  return { key: (await accountAt(deps, address, ask)).id };
}

/** For following: an account that has moved is found where it is now. */
export async function locateSuccessor(
  deps: ImportsDeps,
  _: Id,
  { address }: { address: string },
  ask: Ask,
): Promise<Located> {
  const account = await accountAt(deps, address, ask);
  const latest = (await followMoves(deps, account, ask)) ?? account;
  const moved = latest.id !== account.id;
  return { key: latest.id, remark: moved ? `Moved to ${latest.handle ?? latest.uri}` : undefined };
}

/** Asks each successor's server, unless it is known to list the account before it. */
async function followMoves(
  { db, accounts }: ImportsDeps,
  start: Account,
  ask: Ask,
): Promise<Account | undefined> {
  let account = start;
  for (let hops = 0; hops <= MAX_HOPS; hops++) {
    const uri = await successorNamedBy(db, account);
    if (uri === undefined) return account.deleted ? undefined : account;
    let next = await accountByUri(db, uri);
    try {
      if (!next || !claims(next, account))
        next = await ask(uri, () => accounts.fetch(uri, { refresh: true }));
    } catch (error) {
      if (isFinal(error)) return undefined;
      throw error;
    }
    if (!claims(next, account)) return undefined;
    account = next;
  }
  return undefined;
}
