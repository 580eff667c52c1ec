import { sql } from "kysely";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { hashPassword, matchesHash } from "./password-hash.js";
import { revokeAll } from "./revocation.js";
import { credentialsLock, endSessions } from "./sessions.js";
import type { Throttle } from "./throttle.js";
import { clearTwoFactor } from "./two-factor.js";

export interface PasswordChange {
  current: string;
  replacement: string;
  /** The browser session that stays signed in. */
  keepSessionId?: Id;
}

interface ResetOptions {
  clearTwoFactor?: boolean;
  /** Runs once the password can change no more. If it throws, nothing is reset. */
  first?(tx: Transaction): Promise<void>;
}

export interface Passwords {
  /** Refuses a password that is too short. Slow on purpose: call it outside a transaction. */
  hash(password: string): Promise<string>;
  store(tx: Transaction, accountId: Id, hash: string): Promise<void>;
  /** Asks a signed-in member to prove who they are. Throttled; throws `wrong_password`. */
  check(accountId: Id, password: string): Promise<void>;
  /** Signs other browsers out. Apps stay signed in. */
  change(accountId: Id, change: PasswordChange): Promise<void>;
  /** Needs no old password, and ends every session and token. */
  reset(accountId: Id, password: string, options?: ResetOptions): Promise<void>;
}

export function createPasswords(platform: Platform, throttle: Throttle): Passwords {
  const { db } = platform;

  /** Returns the hash that the password matched. */
  function confirm(accountId: Id, password: string): Promise<string> {
    return throttle.attempt({ confirmation: accountId }, async () => {
      const hash = await storedHash(db, accountId);
      if ((await matchesHash(password, hash)) && hash) return hash;
      throw new KithError(403, "wrong_password", "That is not your current password");
    });
  }

  return {
    hash: hashPassword,
    store,

    async check(accountId, password) {
      await confirm(accountId, password);
    },

    async change(accountId, { current, replacement, keepSessionId }) {
      const confirmed = await confirm(accountId, current);
      const hash = await hashPassword(replacement);
      await db.transaction(async (tx) => {
        await holdPassword(tx, accountId, confirmed);
        await store(tx, accountId, hash);
        await endSessions(tx, accountId, keepSessionId);
        await dropUnconfirmed(tx, accountId);
      });
    },

    async reset(accountId, password, options = {}) {
      const hash = await hashPassword(password);
      await db.transaction(async (tx) => {
        await tx.lock(credentialsLock(accountId));
        await options.first?.(tx);
        await store(tx, accountId, hash);
        await revokeAll(platform, tx, accountId);
        await dropUnconfirmed(tx, accountId);
        await throttle.pardon(tx, accountId);
        if (options.clearTwoFactor) await clearTwoFactor(tx, accountId);
      });
    },
  };
}

/** Checking a password is slow. This throws if it changed meanwhile, and keeps it until `tx` ends. */
export async function holdPassword(tx: Transaction, accountId: Id, hash: string): Promise<void> {
  await tx.lock(credentialsLock(accountId));
  if ((await storedHash(tx, accountId)) === hash) return;
  throw new KithError(403, "wrong_password", "The password has just been changed");
}

/** Whoever knew the old password may have given an address of theirs, to get back in through. */
async function dropUnconfirmed({ query }: Transaction, accountId: Id): Promise<void> {
  await query
    .updateTable("users")
    .set({ next_email: null, email: sql`case when email_confirmed then email end` })
    .where("account_id", "=", accountId)
    .execute();
}

async function storedHash({ query }: Queryable, accountId: Id): Promise<string | undefined> {
  const select = query.selectFrom("passwords").select("hash").where("account_id", "=", accountId);
  return (await select.executeTakeFirst())?.hash;
}

async function store(tx: Transaction, accountId: Id, hash: string): Promise<void> {
  await tx.lock(credentialsLock(accountId));
  await tx.query
    .insertInto("passwords")
    .values({ account_id: accountId, hash })
    .onConflict((conflict) => conflict.column("account_id").doUpdateSet({ hash }))
    .execute();
}
