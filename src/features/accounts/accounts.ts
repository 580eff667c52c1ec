import { createHook } from "../../base/hook.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { Account } from "./account.js";
import { createActivity, type WeekOfActivity } from "./activity.js";
import {
  type AccountColumns,
  type AccountHooks,
  type AccountsContext,
  type AccountsDeps,
  changeAccount,
} from "./context.js";
import { type Alongside, createAccount, type NewAccount } from "./create.js";
import { publishProfile } from "./document.js";
import { eraseDeletedAccounts } from "./erasure.js";
import { recordProfileFiles } from "./files.js";
import { accountsByIds, requireAccount } from "./find.js";
import { linksIn, type TextLinks } from "./links.js";
import { type ProfileChanges, type Settings, settingsOf, updateProfile } from "./profile.js";
import { projectActors } from "./projection.js";
import { deleteAccount } from "./removal.js";
import { fetchAccount, fetchAccountFor, findAccount, resolveAccount } from "./resolve.js";
import { refreshTotals, runTotals } from "./totals.js";
import { createUsage, type Usage } from "./usage.js";

export interface Accounts {
  create(account: NewAccount, alongside?: Alongside): Promise<Account>;
  /** Throws `unknown_account` if there is none, or it has been deleted. */
  get(id: Id): Promise<Account>;
  /** In the order asked, without those that are unknown. */
  getMany(ids: Id[]): Promise<Account[]>;
  /** By handle, local name or URL, without asking any other server. */
  find(address: string, options?: { deleted?: boolean }): Promise<Account | undefined>;
  /** The same, asking the account's server when it is not known. Throws if there is none. */
  resolve(address: string): Promise<Account>;
  /** By its actor's id. `refresh` asks its server even if a fresh copy is here. */
  fetch(uri: string, options?: { refresh?: boolean }): Promise<Account>;
  /** The same for a remote actor, `cause`, whose domain pays unless another `spender` is named. */
  fetchFor(
    cause: string,
    uri: string,
    options?: { refresh?: boolean; spender?: string },
  ): Promise<Account>;
  /** Has a remote account's totals fetched in the background, if that is due. */
  refreshTotals(account: Account): Promise<void>;
  settings(id: Id, on?: Queryable): Promise<Settings>;
  /** Other servers are not told of a `quiet` change, and see it when they next look. */
  update(id: Id, changes: ProfileChanges, how?: { quiet?: boolean }): Promise<Account>;
  /** `confirm` runs first in its transaction, and may throw. */
  delete(id: Id, confirm?: (tx: Transaction) => Promise<void>): Promise<void>;
  linksIn(text: string): Promise<TextLinks>;
  usage(): Promise<Usage>;
  activity(): Promise<WeekOfActivity[]>;
  /** For other features: sets columns, and runs the `changed` hook. */
  change(tx: Transaction, account: Account, columns: AccountColumns): Promise<Account>;
  /** For other features: sends a local account's profile out, after `change`. */
  publish(tx: Transaction, account: Account): Promise<void>;
  hooks: AccountHooks;
}

export function createAccounts(deps: AccountsDeps): Accounts {
  const hooks: AccountHooks = { changed: createHook(), deleted: createHook() };
  const context: AccountsContext = { ...deps, hooks };
  const { db } = deps;
  projectActors(context);
  recordProfileFiles(context);
  eraseDeletedAccounts(context);
  runTotals(context);
  return {
    create: (account, alongside) => createAccount(context, account, alongside),
    get: (id) => requireAccount(db, id),
    getMany: (ids) => accountsByIds(db, ids),
    find: (address, options) => findAccount(context, address, options),
    resolve: (address) => resolveAccount(context, address),
    fetch: (uri, options) => fetchAccount(context, uri, options),
    fetchFor: (cause, uri, options) => fetchAccountFor(context, cause, uri, options),
    refreshTotals: (account) => refreshTotals(context, account),
    settings: (id, on = db) => settingsOf(on, id),
    update: (id, changes, how) => updateProfile(context, id, changes, how),
    delete: (id, confirm) => deleteAccount(context, id, confirm),
    linksIn: (text) => linksIn(context, text),
    usage: createUsage(context),
    activity: createActivity(context),
    change: (tx, account, columns) => changeAccount(context, tx, account, columns),
    publish: (tx, account) => publishProfile(context, tx, account),
    hooks,
  };
}
