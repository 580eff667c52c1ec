import { invalid, KithError } from "../base/errors.js";
import { type Id, isId } from "../base/ids.js";
import { type Account, unknownAccount } from "../features/accounts/index.js";
import type { Features } from "../features/features.js";
import type { AccountRef, Accounts } from "./types/accounts.js";
import type { Between, Own } from "./types/relationships.js";

/** Turns the ways in which an app may name an account into the ids that features take. */
export interface Naming {
  find(account: AccountRef): Promise<Account | undefined>;
  resolve(account: AccountRef): Promise<Account>;
  local(account: AccountRef): Promise<Account>;
  own<Rest extends unknown[], Result>(
    call: (accountId: Id, ...rest: Rest) => Promise<Result>,
  ): Own<Rest, Result>;
  between<Rest extends unknown[], Result>(
    call: (accountId: Id, otherId: Id, ...rest: Rest) => Promise<Result>,
  ): Between<Rest, Result>;
}

export function createNaming({ accounts }: Pick<Features, "accounts">): Naming {
  async function find(account: AccountRef): Promise<Account | undefined> {
    const text = typeof account === "string" ? account : account?.id;
    if (typeof text !== "string") throw invalid("account must be an account, or a string");
    const [byId] = isId(text) ? await accounts.getMany([text]) : [];
    if (byId) return byId.deleted ? undefined : byId;
    return typeof account === "string" ? accounts.find(account) : undefined;
  }

  async function resolve(account: AccountRef): Promise<Account> {
    const known = await find(account);
    if (known) return known;
    if (typeof account === "string") return accounts.resolve(account);
    throw unknownAccount();
  }

  async function local(account: AccountRef): Promise<Account> {
    const known = await find(account);
    if (!known) throw unknownAccount();
    if (known.local) return known;
    throw new KithError(403, "not_local", `${known.handle} is not an account of this server`);
  }

  return {
    find,
    resolve,
    local,
    own:
      (call) =>
      async (account, ...rest) =>
        call((await local(account)).id, ...rest),
    between:
      (call) =>
      async (account, other, ...rest) =>
        call((await local(account)).id, (await resolve(other)).id, ...rest),
  };
}

export function exposeAccounts(
  { accounts, auth }: Pick<Features, "accounts" | "auth">,
  { find, resolve, own }: Naming,
): Accounts {
  return {
    create: (account) => accounts.create(account),
    async ensure(account) {
      try {
        return await accounts.create(account);
      } catch (error) {
        const taken = error instanceof KithError && error.code === "username_taken";
        const existing = taken && (await accounts.find(account.username));
        if (existing) return existing;
        throw error;
      }
    },
    find,
    resolve,
    update: own(accounts.update),
    delete: own(accounts.delete),
    createToken: own((accountId, options) =>
      auth.tokens.create({ accountId, scopes: options?.scopes }),
    ),
  };
}
