import type { Hono } from "hono";
import { z } from "zod";
import { flag, text } from "../../http/fields.js";
import { readParams } from "../../http/params.js";
import type { Deps } from "../deps.js";

export function searchRoutes(
  app: Hono,
  { guard, accounts, posts, present }: Deps<"guard" | "accounts" | "posts" | "present">,
): void {
  app.get("/api/v2/search", async (c) => {
    const { accountId } = await guard.user(c, "read:search");
    const { q, resolve } = await readParams(c, z.object({ q: text, resolve: flag }));
    const account = await (resolve ? accounts.resolve(q) : accounts.find(q)).catch(() => undefined);
    const post =
      resolve &&
      !account &&
      /^https?:/.test(q) &&
      (await posts.resolve(accountId, q).catch(() => undefined));
    return c.json({
      accounts: await present.accounts(account ? [account] : []),
      statuses: await present.statuses(accountId, post ? [post] : []),
      hashtags: [],
    });
  });
}
