import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { tryNormalizeEmail } from "../../base/text/email.js";
import type { Platform } from "../../platform/platform.js";
import { isOwnDomain } from "../../platform/settings/own-domain.js";
import { applicantNamed, notYetAdmitted, ownerOfEmail } from "./claimants.js";
import { matchesHash, rehash } from "./password-hash.js";
import { holdPassword } from "./passwords.js";
import { digest } from "./secrets.js";
import { credentialsLock, type Device, type Sessions, startSession } from "./sessions.js";
import type { Throttle } from "./throttle.js";
import type { TwoFactor } from "./two-factor.js";

export interface Credentials {
  /** `alice`, `@alice` the whole handle, or a confirmed email address. */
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
  /** The id of an applicant, who has no session to prove it with. */
  asApplicant(credentials: Credentials, device: SignInDevice): Promise<Id>;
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

  const memberNamed = (name: string) =>
    db.query
      .selectFrom("accounts")
      .innerJoin("passwords", "passwords.account_id", "accounts.id")
      .leftJoin("two_factor", "two_factor.account_id", "accounts.id")
      .select(["accounts.id", "passwords.hash", "two_factor.enabled"])
      .where("accounts.handle", "=", `${name}@${config.handleDomain}`)
      .where("accounts.deleted_at", "is", null)
      .executeTakeFirst();
  const named = async (name: string | undefined) =>
    name ? ((await memberNamed(name)) ?? applicantNamed(db, name)) : undefined;

  /** The member or the applicant whose password it is. */
  async function prove({ username, password }: Credentials, { network }: SignInDevice) {
    // No name holds a NUL, and PostgreSQL refuses to compare one.
    const typed = username.trim().replace(/^@/, "").replaceAll("\0", " ").toLowerCase();
    const [name, domain = config.handleDomain] = typed.split("@");
    const byName = await named(isOwnDomain(config, domain) ? name : undefined);
    const email = tryNormalizeEmail(typed);
    const owner = !byName && email ? await ownerOfEmail(db, email) : undefined;
    const found = byName ?? (await named(owner?.username.toLowerCase()));
    // An address has a count of its own, known or not, or reaching the limit would tell which.
    const subjects = {
      address: network,
      account: byName?.id ?? digest(email ?? typed),
    };
    return throttle.attempt(subjects, async () => {
      if ((await matchesHash(password, found?.hash)) && found) return found;
      throw new KithError(403, "wrong_password", "The username or password is wrong");
    });
  }

  return {
    async asApplicant(credentials, device) {
      const found = await prove(credentials, device);
      if ("awaited" in found) return found.id;
      throw new KithError(409, "already_a_member", "Your account is ready. Sign in.");
    },

    async withPassword(credentials, device) {
      const account = await prove(credentials, device);
      if ("awaited" in account) throw notYetAdmitted(account.awaited);
      const needsCode = Boolean(account.enabled);
      const hash = await rehash(credentials.password, account.hash);
      const session = await db.transaction(async (tx) => {
        await holdPassword(tx, account.id, account.hash);
        if (hash)
          await tx.query
            .updateTable("passwords")
            .set({ hash })
            .where("account_id", "=", account.id)
            .execute();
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
