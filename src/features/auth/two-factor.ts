import { randomBytes } from "node:crypto";
import type { TOTP } from "otpauth";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { isAdoptedHash, matchesAdoptedHash } from "./password-hash.js";
import { digest } from "./secrets.js";
import type { Throttle } from "./throttle.js";

const RECOVERY_CODES = 10;
const RECOVERY_CODE_BYTES = 10;
/** Codes from this many 30-second steps either side of now are accepted, for clocks that drift. */
const DRIFT_STEPS = 1;

export type TwoFactorStatus =
  | { state: "off" }
  /** `uri` is for a QR code, and `secret` for typing in. */
  | { state: "enrolling"; secret: string; uri: string }
  | { state: "on"; recoveryCodesLeft: number };

/** Time-based one-time passwords (RFC 6238). */
export interface TwoFactor {
  status(accountId: Id): Promise<TwoFactorStatus>;
  /** Makes a secret, which counts for nothing until it is confirmed. */
  begin(accountId: Id): Promise<void>;
  /** Turns two-factor on, and returns recovery codes that cannot be read again. */
  confirm(accountId: Id, code: string): Promise<string[]>;
  /** Uses up an authenticator's code or a recovery code. Throttled; throws `wrong_code`. */
  use(accountId: Id, code: string): Promise<void>;
  disable(accountId: Id): Promise<void>;
}

interface Factor {
  accountId: Id;
  enabled: boolean;
  totp: TOTP;
}

export function createTwoFactor({ db, clock, config }: Platform, throttle: Throttle): TwoFactor {
  async function read(accountId: Id): Promise<Factor | undefined> {
    const row = await db.query
      .selectFrom("two_factor")
      .innerJoin("accounts", "accounts.id", "two_factor.account_id")
      .select(["two_factor.secret", "two_factor.enabled", "accounts.username"])
      .where("two_factor.account_id", "=", accountId)
      .executeTakeFirst();
    if (!row) return undefined;
    const { TOTP } = await import("otpauth");
    const issuer = new URL(config.origin).hostname;
    const totp = new TOTP({ issuer, label: row.username, secret: row.secret });
    return { accountId, enabled: row.enabled, totp };
  }

  /** True if the code is right, and later than any accepted before. */
  async function claim(tx: Transaction, factor: Factor, code: string): Promise<boolean> {
    const { accountId, enabled, totp } = factor;
    if (!/^\d{6}$/.test(code)) return false;
    const timestamp = clock.now();
    const drift = totp.validate({ token: code, timestamp, window: DRIFT_STEPS });
    if (drift === null) return false;
    const step = totp.counter({ timestamp }) + drift;
    const claimed = await tx.query
      .updateTable("two_factor")
      .set({ last_step: step, enabled: true })
      .where("account_id", "=", accountId)
      .where("secret", "=", totp.secret.base32)
      .where("enabled", "=", enabled)
      .where("last_step", "<", step)
      .returning("account_id")
      .execute();
    return claimed.length > 0;
  }

  return {
    async status(accountId) {
      const found = await read(accountId);
      if (!found) return { state: "off" };
      const { enabled, totp } = found;
      if (!enabled) return { state: "enrolling", secret: totp.secret.base32, uri: totp.toString() };
      const codes = await db.query
        .selectFrom("recovery_codes")
        .select("hash")
        .where("account_id", "=", accountId)
        .execute();
      return { state: "on", recoveryCodesLeft: codes.length };
    },

    async begin(accountId) {
      const { Secret } = await import("otpauth");
      const secret = new Secret().base32;
      await db.transaction((tx) =>
        tx.query
          .insertInto("two_factor")
          .values({ account_id: accountId, secret })
          .onConflict((conflict) =>
            conflict
              .column("account_id")
              .doUpdateSet({ secret })
              .where("two_factor.enabled", "=", false),
          )
          .execute(),
      );
    },

    async confirm(accountId, code) {
      const found = await read(accountId);
      if (!found || found.enabled) {
        throw new KithError(409, "not_enrolling", "Two-factor sign-in is not being set up");
      }
      const codes = Array.from({ length: RECOVERY_CODES }, newRecoveryCode);
      await db.transaction(async (tx) => {
        if (!(await claim(tx, found, bare(code)))) throw wrongCode();
        const rows = codes.map((each) => ({ account_id: accountId, hash: digest(bare(each)) }));
        await tx.query.insertInto("recovery_codes").values(rows).execute();
      });
      return codes;
    },

    use: (accountId, code) =>
      throttle.attempt({ code: accountId }, async () => {
        const found = await read(accountId);
        if (!found?.enabled) throw wrongCode();
        const hash = (await adoptedHashOf(db, accountId, bare(code))) ?? digest(bare(code));
        await db.transaction(async (tx) => {
          if (await claim(tx, found, bare(code))) return;
          const used = await tx.query
            .deleteFrom("recovery_codes")
            .where("account_id", "=", accountId)
            .where("hash", "=", hash)
            .returning("hash")
            .execute();
          if (used.length === 0) throw wrongCode();
        });
      }),

    disable: (accountId) => db.transaction((tx) => clearTwoFactor(tx, accountId)),
  };
}

/** The stored hash of a recovery code that Mastodon gave out. Slow, so not for a transaction. */
async function adoptedHashOf(
  on: Queryable,
  accountId: Id,
  code: string,
): Promise<string | undefined> {
  if (/^\d{6}$/.test(code)) return undefined;
  const codes = on.query
    .selectFrom("recovery_codes")
    .select("hash")
    .where("account_id", "=", accountId);
  for (const { hash } of await codes.execute())
    if (isAdoptedHash(hash) && (await matchesAdoptedHash(code, hash))) return hash;
  return undefined;
}

/** Recovery codes go with it. */
export async function clearTwoFactor(tx: Transaction, accountId: Id): Promise<void> {
  await tx.query.deleteFrom("two_factor").where("account_id", "=", accountId).execute();
}

function newRecoveryCode(): string {
  return randomBytes(RECOVERY_CODE_BYTES)
    .toString("hex")
    .replace(/(.{5})(?!$)/g, "$1-");
}

/** A code without the spaces, hyphens and capitals that people type. */
function bare(code: string): string {
  return code.replace(/[\s-]/g, "").toLowerCase();
}

function wrongCode(): KithError {
  return new KithError(403, "wrong_code", "That code is wrong, or has already been used");
}
