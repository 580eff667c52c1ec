import { SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { createGate, type Gate } from "../../../base/gate.js";
import type { Database } from "../../../platform/database/database.js";

export const MAX_WAITING = 2000;

/** Domains take turns at the database and never have all of it, so a member's change does not wait. */
export function createWriteTurns({ capacity }: Database): Gate {
  return createGate({ running: Math.max(capacity - 1, 1), waiting: MAX_WAITING }, (domain) => {
    const message = `${domain} is over its limit of ${MAX_WAITING} activities waiting at once`;
    return new KithError(429, "over_budget", message, { retryAfter: 10 * SECOND });
  });
}
