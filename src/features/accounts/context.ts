import type { Updateable } from "kysely";
import type { Hook } from "../../base/hook.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { AccountsTable } from "../../platform/database/schema/accounts.js";
import type { Platform } from "../../platform/platform.js";
import type { Auth } from "../auth/index.js";
import type { Federation } from "../federation/index.js";
import type { Media } from "../media/index.js";
import type { ServerSettings } from "../settings/index.js";
import type { Account } from "./account.js";
import { accountById, unknownAccount } from "./find.js";

export interface AccountsDeps extends Platform {
  settings: ServerSettings;
  federation: Federation;
  auth: Auth;
  media: Media;
}

/** Each runs in the transaction that made the change. */
export interface AccountHooks {
  /** `previous` is absent for an account that is new here. */
  changed: Hook<[tx: Transaction, account: Account, previous: Account | undefined]>;
  deleted: Hook<[tx: Transaction, account: Account]>;
}

export interface AccountsContext extends AccountsDeps {
  hooks: AccountHooks;
}

export type AccountColumns = Updateable<AccountsTable>;

/** The one way in which an account's row changes. */
export async function changeAccount(
  { clock, hooks }: AccountsContext,
  tx: Transaction,
  previous: Account,
  columns: AccountColumns,
): Promise<Account> {
  await tx.query
    .updateTable("accounts")
    .set({ ...columns, updated_at: clock.now() })
    .where("id", "=", previous.id)
    .execute();
  const account = await reload(tx, previous.id);
  await hooks.changed.run(tx, account, previous);
  return account;
}

type NewAccount = AccountColumns &
  Pick<Account, "uri" | "local" | "username" | "domain" | "host"> & { id: Id };

export async function insertAccount(
  { clock, hooks }: AccountsContext,
  tx: Transaction,
  columns: NewAccount,
): Promise<Account> {
  const now = clock.now();
  await tx.query
    .insertInto("accounts")
    .values({ ...columns, created_at: columns.created_at ?? now, updated_at: now })
    .execute();
  await tx.query.insertInto("account_stats").values({ account_id: columns.id }).execute();
  const account = await reload(tx, columns.id);
  await hooks.changed.run(tx, account, undefined);
  return account;
}

async function reload(tx: Transaction, id: Id): Promise<Account> {
  const account = await accountById(tx, id);
  if (!account) throw unknownAccount();
  return account;
}
