import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Limits } from "./limits.js";

const KINDS = ["address", "account", "code", "confirmation"] as const;

type Kind = (typeof KINDS)[number];
type Subjects = Partial<Record<Kind, string>>;

/** Limits guessing. */
export interface Throttle {
  /** Runs `guess` unless a subject is over its limit. Only a guess that throws stays counted. */
  attempt<Result>(subjects: Subjects, guess: () => Promise<Result>): Promise<Result>;
  /** Forgets the wrong guesses made at an account. */
  pardon(tx: Transaction, accountId: Id): Promise<void>;
}

export function createThrottle({ db, config }: Platform, limits: Limits): Throttle {
  return {
    async attempt(subjects, guess) {
      if (!config.rateLimit) return guess();
      const kinds = KINDS.filter((kind) => subjects[kind]);
      const subjectOf = (kind: Kind): string => `${kind}:${subjects[kind]}`;
      if (kinds.length === 0) return guess();
      // Counted first and refunded after, or guesses sent at once would all pass the check.
      await db.transaction(async (tx) => {
        for (const kind of kinds) await limits.count(tx, kind, subjects[kind]);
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
      const subjects = KINDS.map((kind) => `${kind}:${accountId}`);
      await tx.query.deleteFrom("sign_in_attempts").where("subject", "in", subjects).execute();
    },
  };
}
