import type { ExportType, Row } from "../../../base/csv/formats.js";
import type { Id } from "../../../base/ids.js";
import { type Account, isNamesake } from "../../accounts/index.js";
import { latestAccountOf } from "../../healing/index.js";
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
  const latest = (await latestAccountOf(deps.db, account)) ?? account;
  return { key: latest.id, remark: latest === account ? undefined : `Moved to ${latest.handle}` };
}
