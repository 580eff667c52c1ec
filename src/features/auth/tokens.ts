import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import {
  type Lookup,
  type Queryable,
  statement,
  type Transaction,
} from "../../platform/database/database.js";
import { readPage } from "../../platform/database/paging.js";
import type { Platform } from "../../platform/platform.js";
import { type Awaited, awaitedBy } from "./claimants.js";
import { TOKEN_REVOKED } from "./events.js";
import { parseScopes } from "./scopes.js";
import { digest, newSecret } from "./secrets.js";
import type { NoteVisit } from "./visits.js";

export const DEFAULT_SCOPES = "read write follow";
/** Anyone can ask for an app's own tokens, so one more than this ends the oldest. */
const MAX_APP_TOKENS = 100;

/** What a bearer token stands for. */
export interface Grant {
  tokenId: Id;
  /** Absent for an app's own token. */
  accountId?: Id;
  /** In place of `accountId`, until its holder is let in. */
  applicant?: { id: Id; awaited: Awaited };
  /** Absent for a token made on the command line. */
  appId?: Id;
  scopes: string[];
  admin: boolean;
  /** An admin or a moderator. */
  staff: boolean;
  suspended: boolean;
  disabled: boolean;
  moved: boolean;
}

export interface NewToken {
  accountId?: Id;
  applicantId?: Id;
  sessionId?: Id;
  appId?: Id;
  /** Separated by spaces. */
  scopes?: string;
}

export interface TokenSummary {
  id: Id;
  appName: string | null;
  scopes: string;
  createdAt: number;
}

export interface Tokens {
  /** Returns the bearer token, which cannot be read again. */
  create(token: NewToken): Promise<string>;
  /** The same, with a change that it must not be parted from. */
  issue(tx: Transaction, token: NewToken): Promise<string>;
  /** Gives an applicant's tokens to the account that has just taken their id. */
  handOver(tx: Transaction, id: Id): Promise<void>;
  /** A revocation holds on every node at once. */
  verify(token: string, on?: Queryable): Promise<Grant | undefined>;
  list(accountId: Id, page?: PageQuery): Promise<Page<TokenSummary>>;
  /** Does nothing if the token is gone, or if `ownerId` is given and is not its account. */
  revoke(tokenId: Id, ownerId?: Id): Promise<void>;
  /** An app gives a token up. An unknown one is no error; another app's is. */
  revokeFor(appId: Id, token: string): Promise<void>;
}

const grantByHash = statement<{ hash: string }>()((query, { hash }) =>
  query
    .selectFrom("tokens")
    .leftJoin("accounts", "accounts.id", "tokens.account_id")
    .leftJoin("users", "users.account_id", "tokens.account_id")
    .leftJoin("applicants", "applicants.id", "tokens.applicant_id")
    .select(["tokens.applicant_id", "applicants.awaits_email"])
    .select(["tokens.id", "tokens.account_id", "tokens.app_id", "tokens.scopes", "users.admin"])
    .select([
      "accounts.suspended_at",
      "accounts.disabled_at",
      "accounts.moved_to_id",
      "users.moderator",
    ])
    .where("tokens.hash", "=", hash)
    .where("accounts.deleted_at", "is", null),
);

/** By hash, one at a time. */
const GRANTS: Lookup<Grant> = {
  name: "tokens",
  bytes: 2e6,
  sources: [
    { table: "tokens", key: ["hash"] },
    { table: "applicants", columns: ["awaits_email"] },
    { table: "users", columns: ["admin", "moderator"] },
    { table: "accounts", columns: ["suspended_at", "disabled_at", "moved_to_id", "deleted_at"] },
  ],
  async load(on, [hash = ""]) {
    return (await on.run(grantByHash, { hash })).map((row) => [
      hash,
      {
        tokenId: row.id,
        accountId: row.account_id ?? undefined,
        applicant: row.applicant_id ? { id: row.applicant_id, awaited: awaitedBy(row) } : undefined,
        appId: row.app_id ?? undefined,
        scopes: row.scopes.split(" "),
        admin: Boolean(row.admin),
        staff: Boolean(row.admin || row.moderator),
        suspended: row.suspended_at !== null,
        disabled: row.disabled_at !== null,
        moved: row.moved_to_id !== null,
      },
    ]);
  },
};

export function createTokens(platform: Platform, noteVisit: NoteVisit): Tokens {
  const { db } = platform;
  return {
    async create(token) {
      const { secret } = await db.transaction(async (tx) => {
        if (token.appId && !token.accountId) await makeRoom(platform, tx, token.appId);
        return issueToken(platform, tx, token);
      });
      return secret;
    },

    issue: async (tx, token) => (await issueToken(platform, tx, token)).secret,

    async handOver(tx, id) {
      await tx.query
        .updateTable("tokens")
        .set({ account_id: id, applicant_id: null })
        .where("applicant_id", "=", id)
        .execute();
    },

    async verify(token, on = db) {
      const hash = digest(token);
      const grant = (await on.recall(GRANTS, [hash])).get(hash);
      if (grant?.accountId && !grant.suspended && !grant.disabled) noteVisit(grant.accountId);
      return grant;
    },

    list(accountId, page) {
      const select = db.query
        .selectFrom("tokens")
        .leftJoin("apps", "apps.id", "tokens.app_id")
        .select(["tokens.id", "apps.name as appName", "tokens.scopes"])
        .select("tokens.created_at as createdAt")
        .where("tokens.account_id", "=", accountId)
        .where("tokens.session_id", "is", null);
      return readPage(select, "tokens.id", page);
    },

    revoke: (id, ownerId) =>
      db.transaction((tx) =>
        endTokens(platform, tx, ownerId ? { id, account_id: ownerId } : { id }),
      ),

    async revokeFor(appId, token) {
      const [row] = await db.run(grantByHash, { hash: digest(token) });
      if (!row) return;
      if (row.app_id !== appId) {
        throw new KithError(403, "unauthorized_client", "This token belongs to another app");
      }
      await db.transaction((tx) => endTokens(platform, tx, { id: row.id }));
    },
  };
}

export async function issueToken(
  { ids, clock }: Platform,
  tx: Transaction,
  { accountId, applicantId, sessionId, appId, scopes = DEFAULT_SCOPES }: NewToken,
): Promise<{ id: Id; secret: string }> {
  const id = ids.next();
  const secret = newSecret();
  await tx.query
    .insertInto("tokens")
    .values({
      id,
      hash: digest(secret),
      account_id: accountId ?? null,
      applicant_id: applicantId ?? null,
      session_id: sessionId ?? null,
      app_id: appId ?? null,
      scopes: parseScopes(scopes).join(" "),
      created_at: clock.now(),
    })
    .execute();
  return { id, secret };
}

async function makeRoom(platform: Platform, tx: Transaction, appId: Id): Promise<void> {
  const own = await tx.query
    .selectFrom("tokens")
    .select("id")
    .where("app_id", "=", appId)
    .where("account_id", "is", null)
    .where("applicant_id", "is", null)
    .orderBy("id", "desc")
    .execute();
  for (const { id } of own.slice(MAX_APP_TOKENS - 1)) await endTokens(platform, tx, { id });
}

/** The one place where tokens end, so that each is announced. */
export async function endTokens(
  { events }: Platform,
  tx: Transaction,
  match: { id: Id } | { account_id: Id },
): Promise<void> {
  const ended = await tx.query
    .deleteFrom("tokens")
    .where((eb) => eb.and(match))
    .returning("id")
    .execute();
  for (const { id } of ended) events.publish(tx, TOKEN_REVOKED, { tokenId: id });
}
