import { invalid } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import { type Account, accountsByUris, requireLocalAccount } from "../../accounts/index.js";
import type { HealingDeps } from "../context.js";

const MAX_ALIASES = 20;

/** An account that may move here. `account` is absent if this server does not know it. */
export interface Alias {
  uri: string;
  account?: Account;
}

export async function aliasesOf({ db }: HealingDeps, accountId: Id): Promise<Alias[]> {
  const { alsoKnownAs } = await requireLocalAccount(db, accountId);
  const known = await accountsByUris(db, alsoKnownAs);
  return alsoKnownAs.map((uri) => ({ uri, account: known.find((each) => each.uri === uri) }));
}

export async function addAlias(
  deps: HealingDeps,
  accountId: Id,
  address: string,
): Promise<Alias[]> {
  const { id, uri } = await deps.accounts.resolve(address);
  if (id === accountId) throw invalid("An account cannot be its own alias");
  return changeAliases(deps, accountId, (uris) => [...new Set([...uris, uri])]);
}

/** By handle or by URI, so that one whose server is gone can be removed too. */
export async function removeAlias(
  deps: HealingDeps,
  accountId: Id,
  address: string,
): Promise<Alias[]> {
  const uri = (await deps.accounts.find(address, { deleted: true }))?.uri ?? address;
  return changeAliases(deps, accountId, (uris) => uris.filter((each) => each !== uri));
}

async function changeAliases(
  deps: HealingDeps,
  accountId: Id,
  change: (uris: string[]) => string[],
): Promise<Alias[]> {
  const { db, accounts } = deps;
  await db.transaction(async (tx) => {
    await tx.lock((await requireLocalAccount(tx, accountId)).uri);
    const account = await requireLocalAccount(tx, accountId);
    const uris = change(account.alsoKnownAs);
    if (uris.length === account.alsoKnownAs.length) return;
    if (uris.length > Math.max(MAX_ALIASES, account.alsoKnownAs.length)) {
      throw invalid(`An account can have at most ${MAX_ALIASES} aliases`);
    }
    await accounts.publish(tx, await accounts.change(tx, account, { also_known_as: toJson(uris) }));
  });
  return aliasesOf(deps, accountId);
}
