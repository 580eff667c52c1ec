import type { Hono } from "hono";
import { z } from "zod";
import { unknownAccount } from "../../../features/accounts/index.js";
import { flag, pathId, text } from "../../requests/fields.js";
import { jsonPageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { idsParams } from "../fields.js";
import { type ProfileDeps, profileRoutes } from "./profile.js";
import { accountSearchRoutes } from "./search.js";

const lookupParams = z.object({ acct: text });
const statusesParams = z.object({
  only_media: flag,
  exclude_replies: flag,
  exclude_reblogs: flag,
  exclude_direct: flag,
  pinned: flag,
  tagged: text.min(1).optional(),
});

export function accountRoutes(
  app: Hono,
  deps: ProfileDeps & Deps<"config" | "posts" | "search">,
): void {
  const { guard, config, accounts, posts, present } = deps;
  // Ahead of accounts/:id, which would take their names for ids.
  profileRoutes(app, deps);
  accountSearchRoutes(app, deps);

  app.get("/api/v1/accounts", async (c) => {
    await guard.optional(c, "read:accounts");
    const found = await accounts.getMany((await readParams(c, idsParams)).id);
    return c.json(await present.accounts(found.filter(({ deleted }) => !deleted)));
  });

  app.get("/api/v1/accounts/lookup", async (c) => {
    const viewer = await guard.optional(c, "read:accounts");
    const account = await accounts.find((await readParams(c, lookupParams)).acct);
    if (!account) throw unknownAccount();
    // A visitor must not be able to make this server fetch.
    if (viewer?.accountId) await accounts.refreshTotals(account);
    return c.json(await present.account(account));
  });

  app.get("/api/v1/accounts/:id", async (c) => {
    const viewer = await guard.optional(c, "read:accounts");
    const account = await accounts.get(pathId(c));
    if (viewer?.accountId) await accounts.refreshTotals(account);
    return c.json(await present.account(account));
  });

  app.get("/api/v1/accounts/:id/statuses", async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    const params = await readParams(c, statusesParams);
    const page = await posts.ofAccount(viewerId, pathId(c), {
      ...readPageQuery(c, { defaultLimit: 20, maxLimit: 40 }),
      onlyMedia: params.only_media,
      excludeReplies: params.exclude_replies,
      excludeBoosts: params.exclude_reblogs,
      excludeDirect: params.exclude_direct,
      pinned: params.pinned,
      tagged: params.tagged,
    });
    return jsonPageResponse(c, config.origin, await present.statusPage(viewerId, page));
  });
}
