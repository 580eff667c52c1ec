import type { Context, Hono } from "hono";
import { z } from "zod";
import type { GroupFilter } from "../../../features/notifications/index.js";
import { list, text } from "../../requests/fields.js";
import { pageLinks, pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { presentGroups } from "../entities/notification-group.js";
import { readFilter, readSupported, UNREAD_LIMITS } from "./notifications.js";

const PATH = "/api/v2/notifications";
const AS_JSON = { "content-type": "application/json" };

const groupingParams = z.object({ grouped_types: list(text).optional() });
const expandParams = z.object({
  expand_accounts: z
    .enum(["full", "partial_avatars"], "must be full or partial_avatars")
    .optional(),
});

async function readGroupFilter(c: Context): Promise<GroupFilter> {
  const { grouped_types } = await readParams(c, groupingParams);
  // As at Mastodon, v2 has no `account_id`.
  return { ...(await readFilter(c)), fromId: undefined, groupedTypes: grouped_types };
}

export function notificationGroupRoutes(
  app: Hono,
  { guard, config, notifications, present }: Deps<"guard" | "config" | "notifications" | "present">,
): void {
  const { groups } = notifications;

  app.get(PATH, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const partial = (await readParams(c, expandParams)).expand_accounts === "partial_avatars";
    const page = await groups.list(accountId, {
      ...(await readGroupFilter(c)),
      ...readPageQuery(c),
    });
    const options = { paged: true, partial, supportedTypes: await readSupported(c) };
    const json = await presentGroups(present, accountId, page.items, options);
    return c.body(json, 200, { ...AS_JSON, ...pageLinks(c, config.origin, page) });
  });

  app.get(`${PATH}/unread_count`, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const { limit = 0 } = readPageQuery(c, UNREAD_LIMITS);
    const query = { ...(await readGroupFilter(c)), limit };
    return c.json({ count: await notifications.countUnreadGroups(accountId, query) });
  });

  app.get(`${PATH}/:key`, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const group = await groups.get(accountId, c.req.param("key"));
    const options = { supportedTypes: await readSupported(c) };
    return c.body(await presentGroups(present, accountId, [group], options), 200, AS_JSON);
  });

  app.get(`${PATH}/:key/accounts`, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const page = await groups.senders(accountId, c.req.param("key"), readPageQuery(c));
    return pageResponse(c, config.origin, await present.accountPage(page));
  });

  app.post(`${PATH}/:key/dismiss`, async (c) => {
    const { accountId } = await guard.user(c, "write:notifications");
    await groups.dismiss(accountId, c.req.param("key"));
    return c.json({});
  });
}
