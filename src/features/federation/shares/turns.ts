import { SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { createGate, type Gate, type GateLimits } from "../../../base/gate.js";
import type { Database } from "../../../platform/database/database.js";

export const MAX_WAITING = 2000;

/**
 * A transaction that waits for a lock keeps its connection. So those about one account get less
 * than half: members' and other servers' together then still leave one for everything else.
 */
export function turnLimits({ capacity }: Database): GateLimits {
  const running = Math.max(capacity - 1, 1);
  return { running, waiting: MAX_WAITING, ofSubject: Math.max(running >> 1, 1) };
}

/** Domains take turns at the database and never have all of it, so a member's change does not wait. */
export function createWriteTurns(db: Database): Gate {
  return createGate(turnLimits(db), (domain) => {
    const message = `${domain} is over its limit of ${MAX_WAITING} activities waiting at once`;
    return new KithError(429, "over_budget", message, { retryAfter: 10 * SECOND });
  });
}
