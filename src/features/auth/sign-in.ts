import { KithError } from "../../base/errors.js";
import type { Platform } from "../../platform/platform.js";
import { storedHandle } from "../../platform/settings/own-domain.js";
import { matchesHash } from "./password-hash.js";
import { holdPassword } from "./passwords.js";
import { credentialsLock, type Device, type Sessions, startSession } from "./sessions.js";
import type { Throttle } from "./throttle.js";
import type { TwoFactor } from "./two-factor.js";

export interface Credentials {
  /** `alice`, `@alice` or the whole handle. */
  username: string;
  password: string;
}

export interface SignInDevice extends Device {
  /** What guesses are counted against: the address, or for IPv6 its /64. */
  network?: string;
}

export interface SignIn {
  /** If `needsCode`, the session is good for nothing but `withCode`. */
  withPassword(
    credentials: Credentials,
    device: SignInDevice,
  ): Promise<{ session: string; needsCode: boolean }>;
  /** Returns a new session in place of the one that was waiting. */
  withCode(waitingSession: string, code: string, device: Device): Promise<string>;
}

interface Parts {
  sessions: Sessions;
  twoFactor: TwoFactor;
  throttle: Throttle;
}

export function createSignIn(platform: Platform, parts: Parts): SignIn {
  const { db, config } = platform;
  const { sessions, twoFactor, throttle } = parts;
  return {
    async withPassword({ username, password }, device) {
      // No name holds a NUL, and PostgreSQL refuses to compare one.
      const name = username.trim().replace(/^@/, "").replaceAll("\0", " ").toLowerCase();
      const found = await db.query
        .selectFrom("accounts")
        .innerJoin("passwords", "passwords.account_id", "accounts.id")
        .leftJoin("two_factor", "two_factor.account_id", "accounts.id")
        .select(["accounts.id", "accounts.suspended_at", "passwords.hash", "two_factor.enabled"])
        .where("accounts.handle", "=", storedHandle(config, name))
        .where("accounts.deleted_at", "is", null)
        .executeTakeFirst();
      const subjects = { address: device.network, account: found?.id };
      const account = await throttle.attempt(subjects, async () => {
        if ((await matchesHash(password, found?.hash)) && found) return found;
        throw new KithError(403, "wrong_password", "The username or password is wrong");
      });
      if (account.suspended_at !== null) {
        throw new KithError(403, "account_suspended", "This account is suspended");
      }
      const needsCode = Boolean(account.enabled);
      const session = await db.transaction(async (tx) => {
        await holdPassword(tx, account.id, account.hash);
        return startSession(platform, tx, {
          accountId: account.id,
          device,
          awaitingCode: needsCode,
        });
      });
      return { session, needsCode };
    },

    async withCode(waitingSession, code, device) {
      const waiting = await sessions.awaitingCode(waitingSession);
      if (!waiting) throw expired();
      const { accountId, sessionId } = waiting;
      await twoFactor.use(accountId, code);
      return db.transaction(async (tx) => {
        await tx.lock(credentialsLock(accountId));
        const stillWaiting = await tx.query
          .deleteFrom("sessions")
          .where("id", "=", sessionId)
          .returning("id")
          .executeTakeFirst();
        if (!stillWaiting) throw expired();
        return startSession(platform, tx, { accountId, device });
      });
    },
  };
}

function expired(): KithError {
  return new KithError(403, "sign_in_expired", "That took too long. Sign in again.");
}
