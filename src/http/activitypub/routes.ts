import type { Context, Hono, Next } from "hono";
import { presentListing } from "../../activitypub/engine/http/present.js";
import { documentResponse } from "../../activitypub/engine/http/respond.js";
import { idOf, typeOf } from "../../activitypub/vocabulary/values.js";
import { acceptsActivity } from "../../activitypub/vocabulary/vocabulary.js";
import { KithError } from "../../base/errors.js";
import { isId } from "../../base/ids.js";
import type { JsonObject } from "../../base/json.js";
import { allows, type Scope } from "../../features/auth/index.js";
import type { Features } from "../../features/features.js";
import { createClientAddress } from "../requests/client-address.js";
import { errorResponse } from "../requests/errors.js";
import { bearerOf, checkStanding, type Guard } from "../requests/guard.js";
import { serveBrowsers } from "./browsers.js";
import { applyMembersRules } from "./outbox.js";
import type { PlainDeps } from "./plain-pages.js";

type Deps = Pick<
  Features,
  | "config"
  | "adoption"
  | "federation"
  | "auth"
  | "accounts"
  | "posts"
  | "healing"
  | "metrics"
  | "log"
> &
  PlainDeps & { guard: Guard };

const PATHS = ["/inbox", "/actor/*"];
/** Newer versions of Mastodon put an account's number in its id. */
const MEMBERS_AT = { usually: ["/users"], ifAdopted: ["/users", "/ap/users"] };

/** Any one of these lets a client post an activity of that type. */
const SCOPES: Record<string, Scope[]> = {
  Follow: ["write:follows", "follow"],
  Accept: ["write:follows", "follow"],
  Reject: ["write:follows", "follow"],
  Block: ["write:blocks", "follow"],
  Like: ["write:favourites"],
  Flag: ["write:reports"],
  Add: ["write:accounts"],
  Remove: ["write:accounts"],
};

/** Mounts the engine, and lets its clients use the API's tokens. */
export function activityPubRoutes(app: Hono, deps: Deps): void {
  const { federation, accounts, posts, metrics } = deps;
  const { engine } = federation;
  const count = metrics.counter("kith_inbox_requests_total", "Inbox POSTs, by their answer", [
    "status",
  ]);
  engine.step(
    "authenticateClient",
    async (input, next) => (await tokenOwner(deps, input)) ?? next(input),
  );

  const membersAt = deps.adoption ? MEMBERS_AT.ifAdopted : MEMBERS_AT.usually;
  const paths = [...membersAt.map((start) => `${start}/*`), ...PATHS];
  const clientOf = createClientAddress(deps.config.trustedProxies);
  const limitClients = applyMembersRules(deps);
  for (const path of deps.guard.rateLimit ? paths : []) {
    app.use(path, (c, next) => {
      federation.shares.noteAddress(c.req.raw, () => clientOf(c)?.network);
      return limitClients(c, next);
    });
  }

  async function serve(c: Context, next: Next): Promise<Response | undefined> {
    const response = await engine.fetch(c.req.raw);
    if (!response) return void (await next());
    if (c.req.method === "POST" && c.req.path.endsWith("/inbox"))
      count({ status: String(response.status) });
    return response;
  }
  for (const start of membersAt) {
    // Other servers ask for pins there until they next read the profile.
    if (deps.adoption)
      app.get(`${start}/:name/collections/featured`, (c) =>
        c.redirect(
          `${deps.config.origin}${start}/${encodeURIComponent(c.req.param("name"))}/featured`,
          301,
        ),
      );
    app.get(`${start}/:name/followers_synchronization`, (c) =>
      deps.healing.followersListing(c.req.raw).then(
        (listing) => documentResponse(c.req.raw, presentListing(listing), { private: true }),
        (error) => errorResponse(error, deps.log),
      ),
    );
  }
  serveBrowsers(app, deps);
  for (const path of paths) app.all(path, serve);

  // People paste the addresses of pages, and their servers then ask for the document behind one.
  app.get("/:name{@[^/]+}/:id?", async (c, next) => {
    if (!acceptsActivity(c.req.header("accept"))) return next();
    const id = c.req.param("id");
    const account = await accounts.find(c.req.param("name"));
    const [post] = isId(id) ? await posts.getMany(null, [id]) : [];
    const uri = id === undefined ? account?.uri : post?.accountId === account?.id && post?.uri;
    if (!account?.local || !uri) return next();
    c.header("vary", "Accept");
    return c.redirect(uri);
  });
}

async function tokenOwner(
  { auth, accounts, federation }: Deps,
  { request, activity }: { request: Request; activity?: JsonObject },
): Promise<string | undefined> {
  const token = bearerOf(request.headers.get("authorization") ?? undefined);
  if (!token) return undefined;
  const grant = await auth.tokens.verify(token);
  if (!grant?.accountId) throw new KithError(401, "invalid_token", "The access token is invalid");
  checkStanding(grant);
  if (grant.moved && activity)
    throw new KithError(403, "account_moved", "Your account has moved, and can only read");

  const { uri } = await accounts.get(grant.accountId);
  const undone =
    typeOf(activity) === "Undo" ? await federation.store.get([idOf(activity?.object) ?? ""]) : [];
  const needed = activity ? scopesFor(activity, undone[0], uri) : (["read"] as Scope[]);
  if (needed.some((scope) => allows(grant.scopes, scope))) return uri;
  const message = `This action is outside the authorized scopes: it needs ${needed.join(" or ")}`;
  throw new KithError(403, "insufficient_scope", message);
}

function scopesFor(activity: JsonObject, stored: JsonObject | undefined, actor: string): Scope[] {
  const type = typeOf(activity) ?? "";
  if (type === "Undo") {
    // The two could be made to disagree, and then only the broad scope is safe.
    const claims = new Set([typeOf(activity.object), typeOf(stored)].filter(Boolean));
    const [undone = ""] = claims;
    return claims.size > 1
      ? ["write"]
      : scopesFor({ type: undone === "Undo" ? "" : undone }, undefined, actor);
  }
  if (type === "Update" && idOf(activity.object) === actor) return ["write:accounts"];
  return Object.hasOwn(SCOPES, type) ? (SCOPES[type] ?? []) : ["write:statuses"];
}
