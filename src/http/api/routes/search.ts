import type { Hono } from "hono";
import { z } from "zod";
import { flag, id, integer, text } from "../../requests/fields.js";
import { readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { tagEntity } from "../entities/tag.js";

const accountParams = z.object({
  q: text,
  resolve: flag,
  following: flag,
  offset: integer.optional(),
});
const searchParams = accountParams.extend({
  type: z
    .enum(["accounts", "statuses", "hashtags"], "must be accounts, statuses or hashtags")
    .optional(),
  account_id: id.optional(),
});

export function searchRoutes(
  app: Hono,
  {
    guard,
    config,
    search,
    timelines,
    present,
  }: Deps<"guard" | "config" | "search" | "timelines" | "present">,
): void {
  app.get("/api/v2/search", async (c) => {
    const { q, type, account_id, ...options } = await readParams(c, searchParams);
    // As in Mastodon, a visitor may neither have this server fetch nor go past the first page.
    const forMembers = options.resolve || options.offset;
    const viewerId =
      (await guard[forMembers ? "user" : "optional"](c, "read:search"))?.accountId ?? null;
    const found = await search.find(viewerId, {
      ...readPageQuery(c, { defaultLimit: 20, maxLimit: 40 }),
      ...options,
      text: q,
      type: type === "statuses" ? "posts" : type,
      accountId: account_id,
    });
    const tags = await timelines.tags.describe(viewerId, found.hashtags);
    return c.json({
      accounts: await present.accounts(found.accounts),
      statuses: await present.statuses(viewerId, found.posts),
      hashtags: tags.map((tag) => tagEntity(tag, config.origin)),
    });
  });
}

export function accountSearchRoutes(
  app: Hono,
  { guard, search, present }: Deps<"guard" | "search" | "present">,
): void {
  app.get("/api/v1/accounts/search", async (c) => {
    const { accountId } = await guard.user(c, "read:accounts");
    const { q, ...options } = await readParams(c, accountParams);
    const query = { ...readPageQuery(c), ...options, text: q, type: "accounts" as const };
    return c.json(await present.accounts((await search.find(accountId, query)).accounts));
  });
}
