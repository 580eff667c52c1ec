import { HOUR, MINUTE } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";

/** Wrong guesses allowed in a window. */
const LIMITS = {
  /** Of passwords, from one address. Too few to lock an account out from there alone. */
  address: { attempts: 10, window: 30 * MINUTE },
  /** Of one account's password, from anywhere. */
  account: { attempts: 50, window: HOUR },
  /** Of one account's second factor. */
  code: { attempts: 10, window: HOUR },
  /** Of their own password, by someone who is signed in. */
  confirmation: { attempts: 10, window: HOUR },
} as const;

type Kind = keyof typeof LIMITS;
type Subjects = Partial<Record<Kind, string>>;

/** Limits guessing. The counts are in the database, so all nodes share them. */
export interface Throttle {
  /** Runs `guess` unless a subject is over its limit. Only a guess that throws stays counted. */
  attempt<Result>(subjects: Subjects, guess: () => Promise<Result>): Promise<Result>;
  /** Forgets the wrong guesses made at an account. */
  pardon(tx: Transaction, accountId: Id): Promise<void>;
}

export function createThrottle({ db, clock, config }: Platform): Throttle {
  async function count(tx: Transaction, kind: Kind, subject: string): Promise<void> {
    const now = clock.now();
    const limit = LIMITS[kind];
    await tx.query
      .deleteFrom("sign_in_attempts")
      .where("subject", "=", subject)
      .where("expires_at", "<=", now)
      .execute();
    const row = await tx.query
      .insertInto("sign_in_attempts")
      .values({ subject, attempts: 1, expires_at: now + limit.window })
      .onConflict((conflict) =>
        conflict
          .column("subject")
          .doUpdateSet((eb) => ({ attempts: eb("sign_in_attempts.attempts", "+", 1) })),
      )
      .returning(["attempts", "expires_at"])
      .executeTakeFirstOrThrow();
    if (row.attempts <= limit.attempts) return;
    const minutes = Math.ceil((row.expires_at - now) / MINUTE);
    const message = `The limit of ${limit.attempts} failed attempts is reached. Try again in ${minutes} min.`;
    throw new KithError(429, "too_many_attempts", message);
  }

  return {
    async attempt(subjects, guess) {
      if (!config.rateLimit) return guess();
      const kinds = (Object.keys(LIMITS) as Kind[]).filter((kind) => subjects[kind]);
      const subjectOf = (kind: Kind): string => `${kind}:${subjects[kind]}`;
      if (kinds.length === 0) return guess();
      // Counted first and refunded after, or guesses sent at once would all pass the check.
      await db.transaction(async (tx) => {
        for (const kind of kinds) await count(tx, kind, subjectOf(kind));
      });
      const result = await guess();
      await db.transaction((tx) =>
        tx.query
          .updateTable("sign_in_attempts")
          .set((eb) => ({ attempts: eb("attempts", "-", 1) }))
          .where("subject", "in", kinds.map(subjectOf))
          .execute(),
      );
      return result;
    },

    async pardon(tx, accountId) {
      const subjects = Object.keys(LIMITS).map((kind) => `${kind}:${accountId}`);
      await tx.query.deleteFrom("sign_in_attempts").where("subject", "in", subjects).execute();
    },
  };
}
