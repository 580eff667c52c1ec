import { type Kysely, type RawBuilder, sql } from "kysely";
import { KithError } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page } from "../../base/page.js";
import type { Lookup } from "../../platform/database/database.js";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import { oneOf, oneOfIds } from "../../platform/database/lists.js";
import type { Schema } from "../../platform/database/schema/index.js";
import { type Account, accountOf } from "./account.js";

function selectAccounts(query: Kysely<Schema>) {
  return query
    .selectFrom("accounts")
    .innerJoin("account_stats", "account_stats.account_id", "accounts.id")
    .selectAll("accounts")
    .select(["followers", "following", "posts", "last_post_at"])
    .select(["unseen_followers", "unseen_following", "stated_posts"]);
}

const selectByIds = statement<{ ids: readonly Id[] }>()((query, { ids }) =>
  selectAccounts(query).where(oneOfIds("accounts.id", ids)),
);
// For a list of unknown length, PostgreSQL would read all of a table of a few thousand.
const selectById = statement<{ id: Id }>()((query, { id }) =>
  selectAccounts(query).where("accounts.id", "=", id),
);
const selectByUri = statement<{ uri: string }>()((query, { uri }) =>
  selectAccounts(query).where("uri", "=", uri),
);
const selectByUris = statement<{ uris: string[] }>()((query, { uris }) =>
  selectAccounts(query).where(oneOf("uri", uris)),
);
const selectByHandle = statement<{ handle: string }>()((query, { handle }) =>
  selectAccounts(query).where("handle", "=", handle),
);

const ACCOUNTS: Lookup<Account> = {
  name: "accounts",
  bytes: 8e6,
  sources: [
    { table: "accounts", key: ["id"] },
    { table: "account_stats", key: ["account_id"] },
  ],
  async load(on, keys) {
    const ids = keys.filter(isId);
    const [id] = ids;
    const rows = await (id && ids.length === 1
      ? on.run(selectById, { id })
      : on.run(selectByIds, { ids }));
    return rows.map((row) => [row.id, accountOf(row)]);
  },
};

export async function accountById(on: Queryable, id: Id): Promise<Account | undefined> {
  return (await on.recall(ACCOUNTS, [id])).get(id);
}

export async function accountByUri(
  on: Queryable,
  uri: string | undefined,
): Promise<Account | undefined> {
  return uri === undefined ? undefined : (await on.run(selectByUri, { uri })).map(accountOf)[0];
}

export function readAccountAhead(tx: Transaction, uri: string): void {
  tx.readAhead(selectByUri, { uri });
}

/** `handle` is `name@domain`, in any case. */
export async function accountByHandle(on: Queryable, handle: string): Promise<Account | undefined> {
  return (await on.run(selectByHandle, { handle: handle.toLowerCase() })).map(accountOf)[0];
}

export async function accountsByUris(on: Queryable, uris: string[]): Promise<Account[]> {
  return uris.length === 0 ? [] : (await on.run(selectByUris, { uris })).map(accountOf);
}

/** In the order asked, without those that are unknown. */
export async function accountsByIds(on: Queryable, ids: Id[]): Promise<Account[]> {
  const found = await on.recall(ACCOUNTS, ids);
  return ids.flatMap((id) => found.get(id) ?? []);
}

/** Puts each row's account in the place of its id. */
export async function withAccounts<Row extends { accountId: Id }>(
  on: Queryable,
  page: Page<Row>,
): Promise<Page<Omit<Row, "accountId"> & { account: Account }>> {
  const ids = page.items.map(({ accountId }) => accountId);
  const found = new Map((await accountsByIds(on, ids)).map((account) => [account.id, account]));
  const items = page.items.flatMap(({ accountId, ...row }) => {
    const account = found.get(accountId);
    return account ? { ...row, account } : [];
  });
  return { ...page, items };
}

export async function accountPage(
  on: Queryable,
  page: Page<{ accountId: Id }>,
): Promise<Page<Account>> {
  const ids = page.items.map(({ accountId }) => accountId);
  return { ...page, items: await accountsByIds(on, ids) };
}

export function unknownAccount(): KithError {
  return new KithError(404, "unknown_account", "Account not found");
}

/** An account that has not been deleted. */
export async function requireAccount(on: Queryable, id: Id): Promise<Account> {
  const account = await accountById(on, id);
  if (!account || account.deleted) throw unknownAccount();
  return account;
}

export async function requireLocalAccount(on: Queryable, id: Id): Promise<Account> {
  const account = await requireAccount(on, id);
  if (account.local) return account;
  throw new KithError(403, "not_local", `${account.handle} is not an account of this server`);
}

/** `isAvailable`, for the row of `accounts` that goes by the name `table` in a query. */
export function isAvailableSql(table: string): RawBuilder<boolean> {
  const account = sql.table(table);
  return sql`(${account}.deleted_at is null and ${account}.suspended_at is null
    and (${account}.domain_policy is null or ${account}.domain_policy = 'limit'))`;
}
