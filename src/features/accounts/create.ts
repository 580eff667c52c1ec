import { actorDocument } from "../../activitypub/engine/actors.js";
import type { Document } from "../../activitypub/engine/store.js";
import type { KeyPair } from "../../activitypub/signatures/keys.js";
import { publicKeysOf } from "../../activitypub/signatures/keys.js";
import { isoTime } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { requireHandleDomain } from "../../platform/identity.js";
import type { Config } from "../../platform/settings/config.js";
import { hasOwnHandleDomain } from "../../platform/settings/own-domain.js";
import type { Account } from "./account.js";
import { type AccountsContext, insertAccount } from "./context.js";
import { profileProperties } from "./document.js";
import { checkName, holdName } from "./names.js";

export interface NewAccount {
  username: string;
  /** Without one the account cannot sign in, and is used through tokens or the library. */
  password?: string;
  locked?: boolean;
  admin?: boolean;
  bot?: boolean;
  /** It passes on to its followers what is posted to it. */
  group?: boolean;
  /** Who has held the name since they applied. The account takes their id. */
  applicant?: { id: Id; passwordHash: string };
}

/** More to do in the transaction that makes the account. If it throws, there is no account. */
export type Alongside = (tx: Transaction, account: Account) => Promise<void>;

export async function createAccount(
  context: AccountsContext,
  { username, password, applicant, ...kind }: NewAccount,
  alongside?: Alongside,
): Promise<Account> {
  const { db, ids, config, auth, federation } = context;
  const { locked = false, admin = false, bot = false, group = false } = kind;
  await checkName(context, db, username, applicant?.id);
  const { host } = new URL(config.origin);
  const handle = `${username}@${config.handleDomain}`.toLowerCase();
  const uri = `${config.origin}/users/${username}`;
  const url = config.pages ? `${config.origin}/@${username}` : undefined;
  const hash =
    password === undefined ? applicant?.passwordHash : await auth.passwords.hash(password);
  const keys = await federation.keys.generate();

  return db.transaction(async (tx) => {
    await holdName(context, tx, username, applicant?.id);
    await requireHandleDomain(tx, config.handleDomain);
    const account = await insertAccount(context, tx, {
      id: applicant?.id ?? ids.next(),
      uri,
      local: true,
      username,
      domain: config.handleDomain,
      host,
      handle,
      locked,
      type: group ? "Group" : bot ? "Service" : "Person",
      url,
      inbox: `${uri}/inbox`,
      followers_url: `${uri}/followers`,
      featured_url: `${uri}/featured`,
    });
    await tx.query.insertInto("users").values({ account_id: account.id, admin }).execute();
    if (hash) await auth.passwords.store(tx, account.id, hash);
    await federation.keys.store(tx, uri, keys);
    await federation.store.within(tx).put(firstDocument(config, account, keys));
    await alongside?.(tx, account);
    return account;
  });
}

/** The actor document that a local account starts with. */
export function firstDocument(config: Config, account: Account, keys: KeyPair): Document {
  const { uri, username } = account;
  return actorDocument(uri, {
    ...profileProperties(account),
    preferredUsername: username,
    // FEP-2c59: it spares other servers asking under the wrong name first.
    ...(hasOwnHandleDomain(config) && { webfinger: account.handle }),
    url: config.pages ? account.url : undefined,
    published: isoTime(account.createdAt),
    endpoints: {
      sharedInbox: `${config.origin}/inbox`,
      ...(config.api && {
        oauthAuthorizationEndpoint: `${config.origin}/oauth/authorize`,
        oauthTokenEndpoint: `${config.origin}/oauth/token`,
      }),
    },
    ...publicKeysOf(uri, keys),
  });
}
