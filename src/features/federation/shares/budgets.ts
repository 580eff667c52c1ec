import { LRUCache } from "lru-cache";
import { upTo } from "../../../base/cache-size.js";
import { DAY, HOUR, MINUTE, SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Platform } from "../../../platform/platform.js";

/** `size` may be spent at once, and comes back evenly over `period`. */
export const BUDGETS = {
  requests: { size: 15_000, period: 5 * MINUTE, says: "15,000 inbox requests in 5 minutes" },
  look_ups: { size: 3000, period: 5 * MINUTE, says: "3,000 look-ups in 5 minutes" },
  bytes: { size: 100e6, period: DAY, says: "100 MB a day that nobody here has asked for" },
  answers: {
    size: 60,
    period: 5 * MINUTE,
    says: "60 answers in 5 minutes at another domain's inbox",
  },
  previews: { size: 1000, period: HOUR, says: "1,000 link previews an hour" },
  relay_requests: {
    size: 60_000,
    period: 5 * MINUTE,
    says: "60,000 relayed activities in 5 minutes",
  },
  relay_look_ups: {
    size: 30_000,
    period: 5 * MINUTE,
    says: "30,000 look-ups for a relay in 5 minutes",
  },
  relay_bytes: { size: 10e9, period: DAY, says: "10 GB a day from a relay" },
} as const;

export type Budget = keyof typeof BUDGETS;

/** When there are more, the one that has been idle for longest is forgotten. */
const MAX_ACCOUNTS = 50_000;

/** What each domain has left. Each process counts for itself, in memory. */
export interface Budgets {
  /** Throws a 429 that says how long to wait, and then spends nothing. */
  spend(budget: Budget, spender: string, amount: number): void;
  /** For a cost that is known only afterwards. The spender may go into debt. */
  charge(budget: Budget, spender: string, amount: number): void;
}

export function createBudgets({ clock, log, metrics }: Platform): Budgets {
  const accounts = new LRUCache<string, { fullAt: number; warnedAt: number }>({
    ...upTo(MAX_ACCOUNTS),
    memoMethod: () => ({ fullAt: 0, warnedAt: 0 }),
  });
  const count = metrics.counter(
    "kith_over_budget_total",
    "Requests and look-ups put off, as their domain had used up a budget",
    ["budget"],
  );

  function take(budget: Budget, spender: string, amount: number, mayRefuse: boolean): void {
    const { size, period, says } = BUDGETS[budget];
    const [account, now] = [accounts.memo(`${budget} ${spender}`), clock.now()];
    const fullAt = Math.max(account.fullAt, now) + (amount * period) / size;
    const wait = fullAt - period - now;
    if (wait <= 0 || !mayRefuse) {
      account.fullAt = fullAt;
      return;
    }
    count({ budget });
    if (now - account.warnedAt >= 5 * MINUTE) {
      account.warnedAt = now;
      log.warn(
        { spender, budget },
        "A server has used up one of its budgets, and is asked to wait",
      );
    }
    const message = `${spender} is over its limit of ${says}`;
    throw new KithError(429, "over_budget", message, { retryAfter: Math.max(wait, SECOND) });
  }

  return {
    spend: (budget, spender, amount) => take(budget, spender, amount, true),
    charge: (budget, spender, amount) => take(budget, spender, amount, false),
  };
}
