import type { Context, MiddlewareHandler } from "hono";
import { LRUCache } from "lru-cache";
import type { Grant } from "../auth/tokens.js";
import { type Clock, isoTime, MINUTE, SECOND } from "../core/clock.js";
import type { Config } from "../core/config.js";
import { createClientAddress } from "./client-address.js";

/** When there are more, the counter that has been idle for longest is forgotten. */
const MAX_COUNTERS = 50_000;

interface Rule {
  /** Completes "the limit is 300 ...". */
  what: string;
  limit: number;
  window: number;
  /** `stranger` is the address of a request that no account stands behind. */
  per: "token" | "account" | "stranger" | "address";
  /** Matched against the method and path. Every request counts if absent. */
  only?: RegExp;
}

const RULES: Rule[] = [
  { what: "requests per token", limit: 300, window: 5 * MINUTE, per: "token" },
  { what: "requests per account", limit: 1500, window: 5 * MINUTE, per: "account" },
  { what: "requests per address", limit: 300, window: 5 * MINUTE, per: "stranger" },
  {
    what: "uploads",
    limit: 30,
    window: 30 * MINUTE,
    per: "account",
    only: /^POST \/api\/v\d\/media\/?$/,
  },
  {
    what: "deletions",
    limit: 30,
    window: 30 * MINUTE,
    per: "account",
    only: /^(DELETE \/api\/v1\/statuses\/\d+|POST \/api\/v1\/statuses\/\d+\/unreblog)\/?$/,
  },
  {
    what: "app registrations",
    limit: 5,
    window: 10 * MINUTE,
    per: "address",
    only: /^POST \/api\/v1\/apps\/?$/,
  },
];

interface Counter {
  rule: Rule;
  used: number;
  resetAt: number;
}

interface RateLimitDeps {
  config: Pick<Config, "trustedProxies">;
  clock: Clock;
  identify(c: Context): Promise<Grant | undefined>;
}

/** Mastodon's limits, in fixed windows. Each process counts for itself, in memory. */
export function createRateLimit({ config, clock, identify }: RateLimitDeps): MiddlewareHandler {
  const clientOf = createClientAddress(config.trustedProxies);
  // Sized by weight, because `max` would allocate every slot at start.
  const counters = new LRUCache<string, Counter>({
    maxSize: MAX_COUNTERS,
    sizeCalculation: () => 1,
  });

  function subjectOf(c: Context, { per }: Rule, grant: Grant | undefined): string | undefined {
    if (per === "account") return grant?.accountId;
    // An app can make itself any number of tokens, so those earn no allowance of their own.
    if (per === "token") return grant?.accountId && grant.tokenId;
    return per === "stranger" && grant?.accountId ? undefined : clientOf(c)?.network;
  }

  function countersFor(c: Context, grant: Grant | undefined): Counter[] {
    const now = clock.now();
    const route = `${c.req.method} ${c.req.path}`;
    return RULES.flatMap((rule) => {
      const subject = (rule.only?.test(route) ?? true) && subjectOf(c, rule, grant);
      if (!subject) return [];
      const key = `${rule.what}:${subject}`;
      const running = counters.get(key);
      if (running && running.resetAt > now) return running;
      const fresh = { rule, used: 0, resetAt: now + rule.window };
      counters.set(key, fresh);
      return fresh;
    });
  }

  return async (c, next) => {
    const applying = countersFor(c, await identify(c));
    const [tightest] = applying.sort((a, b) => left(a) - left(b) || b.resetAt - a.resetAt);
    if (!tightest) return next();
    if (left(tightest) === 0) {
      c.header("retry-after", String(Math.ceil((tightest.resetAt - clock.now()) / SECOND)));
      for (const [name, value] of headersFor(tightest)) c.header(name, value);
      const { limit, what, window } = tightest.rule;
      const error = `Too many requests: the limit is ${limit} ${what} in ${window / MINUTE} minutes`;
      return c.json({ error, code: "rate_limited" }, 429);
    }
    for (const counter of applying) counter.used++;
    const headers = headersFor(tightest);
    await next();
    for (const [name, value] of headers) c.res.headers.set(name, value);
  };
}

function left({ rule, used }: Counter): number {
  return rule.limit - used;
}

function headersFor(counter: Counter): [string, string][] {
  return [
    ["x-ratelimit-limit", String(counter.rule.limit)],
    ["x-ratelimit-remaining", String(left(counter))],
    ["x-ratelimit-reset", isoTime(counter.resetAt)],
  ];
}
