import type { MiddlewareHandler } from "hono";
import { getOne } from "../../activitypub/engine/store.js";
import { idOf, objectOf, typeOf } from "../../activitypub/vocabulary/values.js";
import type { Features } from "../../features/features.js";
import { bearerOf, type Guard } from "../requests/guard.js";
import type { Act } from "../requests/rate-limit.js";

type Deps = Pick<Features, "federation" | "auth" | "accounts" | "posts"> & { guard: Guard };

/**
 * Holds what a client posts to its outbox to the limits and the checks of the API. The middleware
 * that it returns counts each request that has one of the API's tokens.
 */
export function applyMembersRules({
  federation,
  auth,
  accounts,
  posts,
  guard,
}: Deps): MiddlewareHandler {
  const counted = new WeakSet<Request>();

  federation.engine.step("screen", async (input, next) => {
    const { box, request, actor, activity } = input;
    const account = box === "outbox" ? await accounts.find(actor) : undefined;
    if (!account) return next(input);

    const type = typeOf(activity);
    const undone =
      type === "Undo" &&
      typeOf((await getOne(federation.store, idOf(activity.object))) ?? objectOf(activity.object));
    const acts: Act[] = type === "Delete" || undone === "Announce" ? ["deletion"] : [];
    // An app that embeds Kith may have its own way to log a client in.
    if (!counted.has(request)) acts.push("request");
    await guard.rateLimit?.count({ accountId: account.id }, ...acts);

    await posts.checkPosted(account, activity);
    return next(input);
  });

  return async (c, next) => {
    const token = bearerOf(c.req.header("authorization"));
    if (!guard.rateLimit || !token || !(await auth.tokens.verify(token))) return next();
    counted.add(c.req.raw);
    return guard.rateLimit.middleware(c, next);
  };
}
