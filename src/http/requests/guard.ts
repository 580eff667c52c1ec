import type { Context } from "hono";
import type { Clock } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import {
  type Auth,
  allows,
  type Grant,
  notYetAdmitted,
  type Scope,
} from "../../features/auth/index.js";
import type { EdgeFeatures, View } from "../../features/features.js";
import type { Platform } from "../../platform/platform.js";
import type { Config } from "../../platform/settings/config.js";
import { readBody } from "./body.js";
import { createRateLimit, type RateLimit } from "./rate-limit.js";

export interface Caller extends Grant {
  accountId: Id;
}

/** Who may call the API, and how often. Of the scopes that a route names, any one is enough. */
export interface Guard {
  /** A member in good standing. One who has moved away can still read. */
  user(c: Context, ...scopes: Scope[]): Promise<Caller>;
  /** The same, for the few changes that are still open to one who has moved. */
  owner(c: Context, ...scopes: Scope[]): Promise<Caller>;
  /** The same, even if suspended or disabled: for their warnings and appeals. */
  warned(c: Context, ...scopes: Scope[]): Promise<Caller>;
  /** Undefined without a token, or with an app's own. A token that is sent must be good. */
  optional(c: Context, ...scopes: Scope[]): Promise<Caller | undefined>;
  /** A member, by a token that came some other way, as on a WebSocket. */
  bearer(token: string | undefined, ...scopes: Scope[]): Promise<Caller>;
  /** Any valid token. */
  app(c: Context): Promise<Grant>;
  /** The applicant whose token it is, if it is one's. Every other method refuses theirs. */
  applicant(c: Context, ...scopes: Scope[]): Promise<Id | undefined>;
  admin(c: Context, ...scopes: Scope[]): Promise<Caller>;
  /** An admin or a moderator. */
  staff(c: Context, ...scopes: Scope[]): Promise<Caller>;
  /** The view that the request's token was checked in. It may not see what the request then writes. */
  view(c: Context): View;
  /** Absent when rate limits are off. */
  rateLimit?: RateLimit;
}

export interface GuardDeps extends Pick<Platform, "quotas"> {
  auth: Pick<Auth, "tokens">;
  config: Pick<Config, "rateLimit" | "trustedProxies">;
  clock: Clock;
  reads: EdgeFeatures["reads"];
}

/** Absent when no token was sent; without a grant when it was a bad one. */
type Presented = { grant: Grant | undefined } | undefined;
const PRESENTED = "kith.token";
const VIEW = "kith.view";

export function createGuard({ auth, config, clock, reads, quotas }: GuardDeps): Guard {
  function view(c: Context): View {
    if (!c.get(VIEW)) c.set(VIEW, reads.view());
    return c.get(VIEW);
  }

  /** One look-up per request, shared by the rate limit and the route. */
  async function presented(c: Context): Promise<Presented> {
    const known: Presented = c.get(PRESENTED);
    if (known) return known;
    const token = await sentToken(c);
    const found = token ? { grant: await auth.tokens.verify(token, view(c)) } : undefined;
    c.set(PRESENTED, found);
    return found;
  }

  async function owner(c: Context, ...scopes: Scope[]): Promise<Caller> {
    return requireCaller(authorise(await presented(c), scopes));
  }

  async function user(c: Context, ...scopes: Scope[]): Promise<Caller> {
    const grant = await owner(c, ...scopes);
    if (grant.moved && c.req.method !== "GET" && c.req.method !== "HEAD") {
      throw new KithError(403, "account_moved", "Your account has moved, and can only read");
    }
    return grant;
  }

  const identify = async (c: Context): Promise<Grant | undefined> => (await presented(c))?.grant;

  return {
    user,
    owner,
    view,
    warned: async (c, ...scopes) => requireCaller(authenticate(await presented(c), scopes)),
    async optional(c, ...scopes) {
      const found = await presented(c);
      const grant = found && authorise(found, scopes);
      return grant && isCaller(grant) ? grant : undefined;
    },
    async bearer(token, ...scopes) {
      const found = token ? { grant: await auth.tokens.verify(token) } : undefined;
      return requireCaller(authorise(found, scopes));
    },
    app: async (c) => authorise(await presented(c), []),
    async applicant(c, ...scopes) {
      const grant = await identify(c);
      if (grant?.applicant) checkScopes(grant, scopes);
      return grant?.applicant?.id;
    },
    async admin(c, ...scopes) {
      const caller = await user(c, ...scopes);
      if (caller.admin) return caller;
      throw new KithError(403, "admin_required", "This action is for admins only");
    },
    async staff(c, ...scopes) {
      const caller = await user(c, ...scopes);
      if (caller.staff) return caller;
      throw new KithError(403, "admin_required", "This action is for admins and moderators only");
    },
    rateLimit: config.rateLimit ? createRateLimit({ config, clock, quotas, identify }) : undefined,
  };
}

function authorise(presented: Presented, scopes: Scope[]): Grant {
  const grant = authenticate(presented, scopes);
  checkStanding(grant);
  return grant;
}

function authenticate(presented: Presented, scopes: Scope[]): Grant {
  if (!presented)
    throw new KithError(401, "token_required", "This method requires an access token");
  const { grant } = presented;
  if (!grant) throw new KithError(401, "invalid_token", "The access token is invalid");
  checkScopes(grant, scopes);
  if (grant.applicant) throw notYetAdmitted(grant.applicant.awaited);
  return grant;
}

export function checkStanding({
  suspended,
  disabled,
}: Pick<Grant, "suspended" | "disabled">): void {
  if (suspended) throw new KithError(403, "account_suspended", "Your account is suspended");
  if (disabled) throw new KithError(403, "account_disabled", "Your account is disabled");
}

export function checkScopes(grant: Grant, scopes: Scope[]): void {
  if (scopes.length === 0 || scopes.some((scope) => allows(grant.scopes, scope))) return;
  const message = `This action is outside the authorized scopes: it needs ${scopes.join(" or ")}`;
  throw new KithError(403, "insufficient_scope", message);
}

function requireCaller(grant: Grant): Caller {
  if (isCaller(grant)) return grant;
  throw new KithError(422, "user_required", "This method requires an authenticated user");
}

function isCaller(grant: Grant): grant is Caller {
  return grant.accountId !== undefined;
}

/** The access token as it was sent, whether or not it is valid. */
export async function sentToken(c: Context): Promise<string | undefined> {
  return bearerOf(c.req.header("authorization")) ?? parameterToken(c);
}

export function bearerOf(authorization: string | undefined): string | undefined {
  return authorization?.match(/^bearer +(\S+)/i)?.[1];
}

async function parameterToken(c: Context): Promise<string | undefined> {
  const inQuery = c.req.query("access_token");
  if (inQuery) return inQuery;
  // A body that cannot be read holds no token. The route reports it, if it gets that far.
  const body = await readBody(c)?.catch(() => undefined);
  return typeof body?.access_token === "string" ? body.access_token : undefined;
}
