import type { Context, MiddlewareHandler } from "hono";
import { type Clock, isoTime } from "../../base/clock.js";
import { KithError, retryHeaders } from "../../base/errors.js";
import type { Grant } from "../../features/auth/index.js";
import type { Quotas } from "../../platform/quotas/quotas.js";
import type { Config } from "../../platform/settings/config.js";
import { createClientAddress } from "./client-address.js";
import { createWindows, type Limit, type Standing } from "./windows.js";

/** What is counted. An upload or a deletion is also a request, or a form. */
export type Act = "request" | "form" | "upload" | "deletion" | "registration";

interface Rule extends Limit {
  acts: Act[];
  /** `stranger` is the address of a request that no account stands behind. */
  per: "token" | "account" | "stranger" | "address";
}

const RULES: Rule[] = [
  { what: "requests per token", acts: ["request"], limit: 300, minutes: 5, per: "token" },
  {
    what: "requests per account",
    acts: ["request", "form"],
    limit: 1500,
    minutes: 5,
    per: "account",
  },
  { what: "requests per address", acts: ["request"], limit: 300, minutes: 5, per: "stranger" },
  { what: "forms per account", acts: ["form"], limit: 300, minutes: 5, per: "account" },
  { what: "forms per address", acts: ["form"], limit: 60, minutes: 5, per: "stranger" },
  { what: "uploads", acts: ["upload"], limit: 30, minutes: 30, per: "account" },
  { what: "deletions", acts: ["deletion"], limit: 30, minutes: 30, per: "account" },
  { what: "app registrations", acts: ["registration"], limit: 5, minutes: 10, per: "address" },
];

/** Matched against the method and path. */
const ROUTES: [Act, RegExp][] = [
  ["upload", /^POST \/api\/v\d\/media\/?$/],
  ["deletion", /^(DELETE \/api\/v1\/statuses\/\d+|POST \/api\/v1\/statuses\/\d+\/unreblog)\/?$/],
  ["deletion", /^POST \/posts\/\d+\/(delete|unboost)\/?$/],
  ["registration", /^POST \/api\/v1\/apps\/?$/],
];

type Who = Partial<Pick<Grant, "accountId" | "tokenId">>;

/** One set of counters for the API, the outbox and the pages' forms. */
export interface RateLimit {
  /** For requests that may carry a token. */
  middleware: MiddlewareHandler;
  /** Counts a form that is sent from a page. Returns the refusal, if a limit is reached. */
  countForm(c: Context, who: Who | undefined): Promise<KithError | undefined>;
  /** Throws 429 when a limit is reached. */
  count(who: Who, ...acts: Act[]): Promise<void>;
}

interface RateLimitDeps {
  config: Pick<Config, "trustedProxies">;
  clock: Clock;
  quotas?: Quotas;
  identify(c: Context): Promise<Grant | undefined>;
}

/** Mastodon's limits, in fixed windows, which all nodes share. */
export function createRateLimit({ config, clock, quotas, identify }: RateLimitDeps): RateLimit {
  const clientOf = createClientAddress(config.trustedProxies);
  const takeFromWindows = createWindows(quotas);

  function subjectOf({ per }: Rule, who: Who | undefined, c?: Context): string | undefined {
    if (per === "account") return who?.accountId;
    // An app can make itself any number of tokens, so those earn no allowance of their own.
    if (per === "token") return who?.accountId && who.tokenId;
    return per === "stranger" && who?.accountId ? undefined : c && clientOf(c)?.network;
  }

  /** Counts the acts unless a limit is reached, and gives the counter with the least left. */
  async function take(
    acts: Act[],
    who: Who | undefined,
    c?: Context,
  ): Promise<[Standing?, KithError?]> {
    const now = clock.now();
    const applying = RULES.flatMap((rule): [Rule, string][] => {
      const subject = rule.acts.some((act) => acts.includes(act)) && subjectOf(rule, who, c);
      return subject ? [[rule, subject]] : [];
    });
    const tightest = await takeFromWindows(applying, now);
    return tightest?.refused ? [tightest, refusal(tightest, now)] : [tightest];
  }

  return {
    countForm: async (c, who) => (await take(["form", ...actsOf(c)], who, c))[1],
    async count(who, ...acts) {
      const [, refused] = await take(acts, who);
      if (refused) throw refused;
    },
    async middleware(c, next) {
      const [tightest, refused] = await take(["request", ...actsOf(c)], await identify(c), c);
      if (!tightest) return next();
      const headers = headersFor(tightest);
      if (refused) {
        const body = { error: refused.message, code: refused.code };
        return c.json(body, 429, { ...retryHeaders(refused), ...Object.fromEntries(headers) });
      }
      await next();
      for (const [name, value] of headers) c.res.headers.set(name, value);
    },
  };
}

function actsOf({ req }: Context): Act[] {
  const route = `${req.method} ${req.path}`;
  return ROUTES.flatMap(([act, pattern]) => (pattern.test(route) ? act : []));
}

function refusal({ rule: { limit, what, minutes }, resetAt }: Standing, now: number): KithError {
  const message = `Too many requests: the limit is ${limit} ${what} in ${minutes} minutes`;
  return new KithError(429, "rate_limited", message, { retryAfter: resetAt - now });
}

function headersFor({ rule, left, resetAt }: Standing): [string, string][] {
  return [
    ["x-ratelimit-limit", String(rule.limit)],
    ["x-ratelimit-remaining", String(left)],
    ["x-ratelimit-reset", isoTime(resetAt)],
  ];
}
