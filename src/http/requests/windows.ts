import { LRUCache } from "lru-cache";
import { upTo } from "../../base/cache-size.js";
import { MINUTE } from "../../base/clock.js";
import type { Quotas, WindowClaim } from "../../platform/quotas/quotas.js";

/** When there are more, the counter that has been idle for longest is forgotten. */
const MAX_COUNTERS = 50_000;
/** A lower limit is reserved one at a time, so that none of it lies unspent on another node. */
const LEAST_PORTIONED = 100;

export interface Limit {
  /** Completes "the limit is 300 ...". */
  what: string;
  limit: number;
  minutes: number;
}

interface Counter {
  key: string;
  rule: Limit;
  /** What other nodes are known to have reserved is not left. */
  left: number;
  /** The part of it that this node has reserved. Below zero, what it has spent without. */
  held: number;
  resetAt: number;
  /** A reservation that is under way. False if the database is away. */
  claiming?: Promise<boolean>;
}

/** How the counter with the least left stands. */
export interface Standing extends Pick<Counter, "rule" | "left" | "resetAt"> {
  refused: boolean;
}

/** Counts one against each limit for its subject, or nothing if one of them is reached. */
export type Take = (limits: [Limit, string][], now: number) => Promise<Standing | undefined>;

/** Fixed windows, counted in memory. With `quotas`, only what has been reserved there is spent. */
export function createWindows(quotas: Quotas | undefined): Take {
  const known = new LRUCache<string, Counter>(upTo(MAX_COUNTERS));

  function counterOf(rule: Limit, subject: string, now: number): Counter {
    const key = `${rule.what}:${subject}`;
    const running = known.get(key);
    if (running && running.resetAt > now) return running;
    const fresh = { key, rule, left: rule.limit, held: 0, resetAt: now + rule.minutes * MINUTE };
    known.set(key, fresh);
    return fresh;
  }

  return async (limits, now) => {
    const counters = limits.map(([rule, subject]) => counterOf(rule, subject, now));
    // A limit that is known to be reached stays so until its window ends, and costs no statement.
    while (quotas && counters.every(({ left }) => left > 0)) {
      const lacking = counters.filter(({ held }) => held <= 0);
      if (lacking.length === 0) break;
      const underWay = lacking.find(({ claiming }) => claiming)?.claiming;
      if (!(await (underWay ?? reserve(quotas, lacking, now)))) break;
    }
    const [tightest] = counters.sort((a, b) => a.left - b.left || b.resetAt - a.resetAt);
    if (!tightest) return undefined;
    const refused = tightest.left === 0;
    for (const counter of refused ? [] : counters) {
      counter.left--;
      counter.held--;
    }
    return { rule: tightest.rule, left: tightest.left, resetAt: tightest.resetAt, refused };
  };
}

function reserve(quotas: Quotas, lacking: Counter[], now: number): Promise<boolean> {
  // The small ones last, or a request that a large one refuses would use them up.
  const large = lacking.filter(({ rule }) => rule.limit >= LEAST_PORTIONED);
  const counters = large.length > 0 ? large : lacking;
  const claiming = quotas.claimWindows(counters.map(claimOf), now).then((answers) => {
    for (const counter of counters) {
      counter.claiming = undefined;
      const answer = answers?.find(({ key }) => key === counter.key);
      if (!answer) continue;
      counter.held = answer.granted;
      counter.left = Math.max(counter.rule.limit - answer.used, 0) + answer.granted;
      counter.resetAt = answer.endsAt;
    }
    return answers !== undefined;
  });
  for (const counter of counters) counter.claiming = claiming;
  return claiming;
}

function claimOf({ key, rule: { limit }, left, held, resetAt }: Counter): WindowClaim {
  const portion = limit < LEAST_PORTIONED ? 1 : Math.min(Math.ceil(limit / 10), left);
  return { key, limit, portion, owed: -held, endsAt: resetAt };
}
