import { LRUCache } from "lru-cache";
import { upTo } from "../../../base/cache-size.js";
import { DAY, HOUR, MINUTE, SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Platform } from "../../../platform/platform.js";
import type { Quotas } from "../../../platform/quotas/quotas.js";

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

/** The part of a budget that a node reserves at a time. */
const PORTION = 1 / 100;

/** What each domain has left, on all nodes together. */
export interface Budgets {
  /** Throws a 429 that says how long to wait, and then spends nothing. */
  spend(budget: Budget, spender: string, amount: number): Promise<void>;
  /** For a cost that is known only afterwards. The spender may go into debt. */
  charge(budget: Budget, spender: string, amount: number): Promise<void>;
}

interface Account {
  key: string;
  budget: Budget;
  /** By this node's spending alone, which is all that there is to go by without the database. */
  fullAt: number;
  /** By what all nodes had reserved when this one last asked. */
  sharedFullAt: number;
  /** What this node has reserved and not spent. Below zero, what it has spent without. */
  held: number;
  /** A reservation that is under way. False if the database is away. */
  claiming?: Promise<boolean>;
  warnedAt: number;
}

/** How long it takes for so much to come back. */
function timeFor({ budget }: Account, amount: number): number {
  return (amount * BUDGETS[budget].period) / BUDGETS[budget].size;
}

function waitFor(account: Account, fullAt: number, amount: number, now: number): number {
  return Math.max(fullAt, now) + timeFor(account, amount) - BUDGETS[account.budget].period - now;
}

function deduct(account: Account, amount: number, now: number): void {
  account.fullAt = Math.max(account.fullAt, now) + timeFor(account, amount);
  account.held -= amount;
}

function reserve(quotas: Quotas, account: Account, missing: number, now: number): Promise<boolean> {
  const { size, period } = BUDGETS[account.budget];
  const owed = Math.max(-account.held, 0);
  const portion = Math.ceil(Math.max(missing - owed, size * PORTION));
  const claim = { key: account.key, size, period, portion, owed };
  account.claiming = quotas.claimBudget(claim, now).then((answer) => {
    account.claiming = undefined;
    if (!answer) return false;
    account.held += owed + answer.granted;
    account.sharedFullAt = answer.endsAt;
    return true;
  });
  return account.claiming;
}

export function createBudgets({ clock, log, metrics, quotas }: Platform): Budgets {
  const accounts = new LRUCache<string, Account>(upTo(MAX_ACCOUNTS));
  const count = metrics.counter(
    "kith_over_budget_total",
    "Requests and look-ups put off, as their domain had used up a budget",
    ["budget"],
  );

  function accountOf(budget: Budget, spender: string, now: number): Account {
    const key = `${budget} ${spender}`;
    const account = accounts.get(key) ?? {
      key,
      budget,
      fullAt: 0,
      sharedFullAt: 0,
      held: 0,
      warnedAt: 0,
    };
    accounts.set(key, account);
    // Of what was spent while the database was away, only what has yet to come back is owed.
    const outstanding = Math.max(account.fullAt - now, 0) / timeFor(account, 1);
    if (!account.claiming) account.held = Math.max(account.held, -outstanding);
    return account;
  }

  /** Spends it, or gives how long to wait. */
  async function take(account: Account, amount: number, now: number): Promise<number | undefined> {
    for (let alone = !quotas, asked = false; ; ) {
      const ownWait = waitFor(account, account.fullAt, amount, now);
      if (ownWait > 0) return ownWait;
      // Even to spend nothing, something must be held: that shows that nobody has run up a debt.
      const missing = Math.ceil((amount || 1) - account.held);
      if (!quotas || alone || missing <= 0) return void deduct(account, amount, now);
      if (account.claiming) {
        alone = !(await account.claiming);
        continue;
      }
      // What is known not to have come back yet costs no statement.
      const wait = waitFor(account, account.sharedFullAt, missing, now);
      // The database rounds otherwise, and must not be asked for ever about a millisecond.
      if (wait > (asked ? -1 : 0)) return wait;
      asked = true;
      alone = !(await reserve(quotas, account, missing, now));
    }
  }

  return {
    async spend(budget, spender, amount) {
      const now = clock.now();
      const account = accountOf(budget, spender, now);
      const wait = await take(account, amount, now);
      if (wait === undefined) return;
      count({ budget });
      if (now - account.warnedAt >= 5 * MINUTE) {
        account.warnedAt = now;
        log.warn(
          { spender, budget },
          "A server has used up one of its budgets, and is asked to wait",
        );
      }
      const message = `${spender} is over its limit of ${BUDGETS[budget].says}`;
      throw new KithError(429, "over_budget", message, { retryAfter: Math.max(wait, SECOND) });
    },
    async charge(budget, spender, amount) {
      const now = clock.now();
      const account = accountOf(budget, spender, now);
      deduct(account, amount, now);
      if (quotas && account.held < 0 && !account.claiming) await reserve(quotas, account, 0, now);
    },
  };
}
