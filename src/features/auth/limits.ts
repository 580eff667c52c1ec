import { HOUR, MINUTE } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";

const GUESSES = "failed attempts";

const LIMITS = {
  /** Of passwords, from one address. Too few to lock an account out from there alone. */
  address: { what: GUESSES, most: 10, window: 30 * MINUTE },
  /** Of one account's password, from anywhere. */
  account: { what: GUESSES, most: 50, window: HOUR },
  /** Of one account's second factor. */
  code: { what: GUESSES, most: 10, window: HOUR },
  /** Of their own password, by someone who is signed in. */
  confirmation: { what: GUESSES, most: 10, window: HOUR },
  signUps: { what: "sign-ups from one address", most: 5, window: 30 * MINUTE },
  confirmationsBy: { what: "confirmation emails", most: 5, window: HOUR },
  confirmationsTo: { what: "confirmation emails", most: 5, window: HOUR },
  resetsBy: { what: "password resets from one address", most: 10, window: 30 * MINUTE },
  resetsTo: { what: "password resets", most: 3, window: HOUR },
} as const;

export type Limit = keyof typeof LIMITS;

/** The counts are in the database, so all nodes share them. Without a subject nothing is counted. */
export interface Limits {
  /** Counts one more, and throws 429 if that is over the limit. */
  count(tx: Transaction, limit: Limit, subject: string | undefined): Promise<void>;
  /** The same, but only says whether it is within the limit. */
  allow(tx: Transaction, limit: Limit, subject: string | undefined): Promise<boolean>;
}

export function createLimits({ clock, config }: Platform): Limits {
  /** How long until the limit is lifted, if it has been passed. */
  async function take(
    tx: Transaction,
    limit: Limit,
    of: string | undefined,
  ): Promise<number | undefined> {
    if (!config.rateLimit || !of) return undefined;
    const [now, subject] = [clock.now(), `${limit}:${of}`];
    await tx.query
      .deleteFrom("sign_in_attempts")
      .where("subject", "=", subject)
      .where("expires_at", "<=", now)
      .execute();
    const row = await tx.query
      .insertInto("sign_in_attempts")
      .values({ subject, attempts: 1, expires_at: now + LIMITS[limit].window })
      .onConflict((conflict) =>
        conflict
          .column("subject")
          .doUpdateSet((eb) => ({ attempts: eb("sign_in_attempts.attempts", "+", 1) })),
      )
      .returning(["attempts", "expires_at"])
      .executeTakeFirstOrThrow();
    return row.attempts > LIMITS[limit].most ? row.expires_at - now : undefined;
  }

  return {
    allow: async (tx, limit, subject) => (await take(tx, limit, subject)) === undefined,
    async count(tx, limit, subject) {
      const retryAfter = await take(tx, limit, subject);
      if (retryAfter === undefined) return;
      const { most, what } = LIMITS[limit];
      const message = `The limit of ${most} ${what} is reached. Try again in ${Math.ceil(retryAfter / MINUTE)} min.`;
      throw new KithError(429, "too_many_attempts", message, { retryAfter });
    },
  };
}
