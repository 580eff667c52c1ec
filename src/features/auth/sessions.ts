import { DAY, HOUR, MINUTE } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { digest, newSecret } from "./secrets.js";
import { issueToken } from "./tokens.js";
import type { NoteVisit } from "./visits.js";

/** A session ends after this long without use. */
export const IDLE_LIFETIME = 30 * DAY;
const CODE_WAIT = 10 * MINUTE;
/** How stale "last seen" may be, so that reading pages does not mean writing. */
const SEEN_PRECISION = HOUR;
/** Signing in once more ends the session that was least recently used. */
const MAX_SESSIONS = 50;
const MAX_USER_AGENT_LENGTH = 300;

/** Who is signed in to a browser. */
export interface Member {
  sessionId: Id;
  accountId: Id;
  username: string;
  admin: boolean;
  /** An admin or a moderator. */
  staff: boolean;
  moved: boolean;
}

export interface Device {
  userAgent?: string;
  address?: string;
}

interface NewSession {
  accountId: Id;
  device: Device;
  awaitingCode?: boolean;
}

export interface SessionSummary {
  id: Id;
  userAgent: string;
  address: string | null;
  seenAt: number;
}

export interface Sessions {
  /** Returns the secret for the browser's cookie. */
  start(accountId: Id, device: Device, options?: { awaitingCode: boolean }): Promise<string>;
  /** Undefined too if the account is locked out or deleted, or the second factor is still due. */
  verify(secret: string): Promise<Member | undefined>;
  /** A suspended or disabled member, who may only read their warnings and appeal. */
  lockedOut(secret: string): Promise<Member | undefined>;
  /** The member who has given their password and owes a code. */
  awaitingCode(secret: string): Promise<Member | undefined>;
  /** Trades the id of a session from Mastodon, once, for the secret of the same session here. */
  takeOver(adoptedId: string): Promise<string | undefined>;
  list(accountId: Id): Promise<SessionSummary[]>;
  end(accountId: Id, sessionId: Id): Promise<void>;
  /** A push subscription needs a token. This one nobody holds, and it ends with the session. */
  makeToken(member: Member): Promise<Id>;
  findToken(member: Member): Promise<Id | undefined>;
}

const sessionByHash = statement<{ hash: string; now: number }>()((query, { hash, now }) =>
  query
    .selectFrom("sessions")
    .innerJoin("accounts", "accounts.id", "sessions.account_id")
    .innerJoin("users", "users.account_id", "sessions.account_id")
    .select(["sessions.id", "sessions.account_id", "sessions.awaiting_code", "sessions.seen_at"])
    .select(["accounts.username", "accounts.moved_to_id", "users.admin", "users.moderator"])
    .select(["accounts.suspended_at", "accounts.disabled_at"])
    .where("sessions.hash", "=", hash)
    .where("sessions.expires_at", ">", now)
    .where("accounts.deleted_at", "is", null),
);

export function createSessions(platform: Platform, noteVisit: NoteVisit): Sessions {
  const { db, clock } = platform;

  async function find(
    secret: string,
    state: "in" | "locked out" | "awaiting code",
  ): Promise<Member | undefined> {
    const now = clock.now();
    const [row] = await db.run(sessionByHash, { hash: digest(secret), now });
    if (!row) return undefined;
    const standing = (row.suspended_at ?? row.disabled_at) === null ? "in" : "locked out";
    if (state !== (row.awaiting_code ? "awaiting code" : standing)) return undefined;
    if (state === "in") noteVisit(row.account_id);
    if (now - row.seen_at > SEEN_PRECISION) {
      await db.transaction((tx) =>
        tx.query
          .updateTable("sessions")
          .set({ seen_at: now, expires_at: now + IDLE_LIFETIME })
          .where("id", "=", row.id)
          .execute(),
      );
    }
    return {
      sessionId: row.id,
      accountId: row.account_id,
      username: row.username,
      admin: row.admin,
      staff: row.admin || row.moderator,
      moved: row.moved_to_id !== null,
    };
  }

  return {
    start: (accountId, device, options) =>
      db.transaction((tx) => startSession(platform, tx, { accountId, device, ...options })),

    verify: (secret) => find(secret, "in"),
    lockedOut: (secret) => find(secret, "locked out"),
    awaitingCode: (secret) => find(secret, "awaiting code"),

    async takeOver(adoptedId) {
      const [hash, secret] = [adoptedSessionHash(adoptedId), newSecret()];
      if ((await db.run(sessionByHash, { hash, now: clock.now() })).length === 0) return undefined;
      const taken = await db.transaction(({ query }) =>
        query
          .updateTable("sessions")
          .set({ hash: digest(secret) })
          .where("hash", "=", hash)
          .returning("id")
          .execute(),
      );
      return taken.length > 0 ? secret : undefined;
    },
    list: (accountId) =>
      db.query
        .selectFrom("sessions")
        .select(["id", "user_agent as userAgent", "address", "seen_at as seenAt"])
        .where("account_id", "=", accountId)
        .where("awaiting_code", "=", false)
        .where("expires_at", ">", clock.now())
        .orderBy("id", "desc")
        .limit(MAX_SESSIONS)
        .execute(),

    findToken: ({ sessionId }) => tokenOf(db, sessionId),

    makeToken: ({ accountId, sessionId }) =>
      db.transaction(async (tx) => {
        await tx.lock(credentialsLock(accountId));
        const known = await tokenOf(tx, sessionId);
        return (
          known ?? (await issueToken(platform, tx, { accountId, sessionId, scopes: "push" })).id
        );
      }),

    async end(accountId, sessionId) {
      await db.transaction((tx) =>
        tx.query
          .deleteFrom("sessions")
          .where("account_id", "=", accountId)
          .where("id", "=", sessionId)
          .execute(),
      );
    },
  };
}

async function tokenOf({ query }: Queryable, sessionId: Id): Promise<Id | undefined> {
  const token = query.selectFrom("tokens").select("id").where("session_id", "=", sessionId);
  return (await token.executeTakeFirst())?.id;
}

/** No secret has this for its digest. */
export function adoptedSessionHash(adoptedId: string): string {
  return `adopted ${digest(adoptedId)}`;
}

/** Held while a password changes or sessions end, so that no sign-in under way slips past. */
export function credentialsLock(accountId: Id): string {
  return `credentials:${accountId}`;
}

export async function startSession(
  { clock, ids }: Platform,
  tx: Transaction,
  { accountId, device, awaitingCode = false }: NewSession,
): Promise<string> {
  const secret = newSecret();
  const now = clock.now();
  if (!awaitingCode) await makeRoom(tx, accountId);
  await tx.query
    .insertInto("sessions")
    .values({
      id: ids.next(),
      hash: digest(secret),
      account_id: accountId,
      awaiting_code: awaitingCode,
      user_agent: device.userAgent?.slice(0, MAX_USER_AGENT_LENGTH) ?? "",
      address: device.address ?? null,
      created_at: now,
      seen_at: now,
      expires_at: now + (awaitingCode ? CODE_WAIT : IDLE_LIFETIME),
    })
    .execute();
  return secret;
}

export async function endSessions(tx: Transaction, accountId: Id, except?: Id): Promise<void> {
  await tx.lock(credentialsLock(accountId));
  const all = tx.query.deleteFrom("sessions").where("account_id", "=", accountId);
  await (except ? all.where("id", "!=", except) : all).execute();
}

async function makeRoom(tx: Transaction, accountId: Id): Promise<void> {
  const kept = tx.query
    .selectFrom("sessions")
    .select("id")
    .where("account_id", "=", accountId)
    .orderBy("expires_at", "desc")
    .orderBy("id", "desc")
    .limit(MAX_SESSIONS - 1);
  await tx.query
    .deleteFrom("sessions")
    .where("account_id", "=", accountId)
    .where("id", "not in", kept)
    .execute();
}
