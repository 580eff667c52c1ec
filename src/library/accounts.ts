import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { getOne } from "../activitypub/engine/store.js";
import { invalid, KithError } from "../base/errors.js";
import { type Id, isId } from "../base/ids.js";
import { type Account, checkProfile, unknownAccount } from "../features/accounts/index.js";
import type { Features } from "../features/features.js";
import { pageUrl } from "./addresses.js";
import { checked, flag, options, reference, text } from "./arguments.js";
import type { AccountRef, Accounts, NewAccount } from "./types/accounts.js";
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

const DECLARED = {
  displayName: text,
  note: text,
  url: text.nullable(),
  group: flag,
  discoverable: flag,
  indexable: flag,
  fields: z.array(z.strictObject({ name: z.string(), value: z.string() })).optional(),
};
const image = z.instanceof(Blob).nullish();
const created = z.strictObject({
  username: z.string(),
  password: text,
  locked: flag,
  admin: flag,
  bot: flag,
  ...DECLARED,
});
const changes = z.strictObject({
  ...DECLARED,
  avatar: image,
  header: image,
  locked: flag,
  bot: flag,
  hideCollections: flag,
  hideCounts: flag,
  visibility: text,
  sensitive: flag,
  language: text.nullable(),
});

export function exposeAccounts(
  {
    accounts,
    auth,
    config,
    federation,
    settings,
  }: Pick<Features, "accounts" | "auth" | "config" | "federation" | "settings">,
  { find, resolve, own }: Naming,
): Accounts {
  const withUrl = <Given extends { url?: string | null }>(given: Given): Given =>
    typeof given.url === "string" ? { ...given, url: pageUrl(config.origin, given.url) } : given;

  /** Only what differs is changed, as followers are told of each change. */
  async function declare(account: Account, given: NewAccount): Promise<Account> {
    const now: Record<string, unknown> = {
      ...account,
      ...(await accounts.settings(account.id)),
      group: account.type === "Group",
      url: (await getOne(federation.store, account.uri))?.url ?? null,
    };
    const differing = Object.entries(given).filter(
      ([key, value]) =>
        key in DECLARED && value !== undefined && !isDeepStrictEqual(value, now[key]),
    );
    return differing.length > 0
      ? accounts.update(account.id, Object.fromEntries(differing))
      : account;
  }

  async function prepare(given: NewAccount): Promise<NewAccount> {
    // An app must still start once an admin has lowered a limit that its account is over.
    const known = await accounts.find(given.username);
    const before = known?.local ? { ...known, ...(await accounts.settings(known.id)) } : undefined;
    checkProfile(given, await settings.read(), before);
    return withUrl(given);
  }

  const calls: Accounts = {
    async create(given) {
      const account = await prepare(given);
      return declare(await accounts.create(account), account);
    },
    async ensure(given) {
      const account = await prepare(given);
      const found = await accounts.create(account).catch(async (error) => {
        const taken = error instanceof KithError && error.code === "username_taken";
        const existing = taken && (await accounts.find(account.username));
        if (existing) return existing;
        throw error;
      });
      return declare(found, account);
    },
    find,
    resolve,
    update: own((accountId, given) => accounts.update(accountId, withUrl(given))),
    delete: own(accounts.delete),
    createToken: own((accountId, given) =>
      auth.tokens.create({ accountId, scopes: given?.scopes }),
    ),
  };
  const account = { account: reference };
  return checked(calls, {
    create: { account: created },
    ensure: { account: created },
    find: account,
    resolve: account,
    update: { ...account, changes },
    delete: account,
    createToken: { ...account, options: options({ scopes: text }) },
  });
}
