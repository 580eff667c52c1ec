import type { Context, Hono } from "hono";
import { z } from "zod";
import { notFound } from "../../../base/errors.js";
import type { NotificationFilter } from "../../../features/notifications/index.js";
import { flag, id, list, pathId, text } from "../../requests/fields.js";
import { type PageLimits, pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { presentNotifications } from "../entities/notification.js";

export const UNREAD_LIMITS: PageLimits = { defaultLimit: 100, maxLimit: 1000 };

const filterParams = z.object({
  types: list(text).optional(),
  exclude_types: list(text).optional(),
  account_id: id.optional(),
  include_filtered: flag,
});
const supportParams = z.object({ supported_types: list(text).optional() });

export async function readFilter(c: Context): Promise<NotificationFilter> {
  const { types, exclude_types, account_id, include_filtered } = await readParams(c, filterParams);
  return {
    types,
    excludeTypes: exclude_types,
    fromId: account_id,
    includeFiltered: include_filtered,
  };
}

export async function readSupported(c: Context): Promise<string[] | undefined> {
  return (await readParams(c, supportParams)).supported_types;
}

export function notificationRoutes(
  app: Hono,
  deps: Deps<"guard" | "config" | "notifications" | "present">,
): void {
  const { guard, config, notifications, present } = deps;

  app.get("/api/v1/notifications", async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const query = { ...(await readFilter(c)), ...readPageQuery(c) };
    const page = await notifications.list(accountId, query);
    const items = await presentNotifications(
      present,
      accountId,
      page.items,
      await readSupported(c),
    );
    return pageResponse(c, config.origin, { ...page, items });
  });

  app.get("/api/v1/notifications/unread_count", async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const { limit = 0 } = readPageQuery(c, UNREAD_LIMITS);
    const query = { ...(await readFilter(c)), limit };
    return c.json({ count: await notifications.countUnread(accountId, query) });
  });

  app.get("/api/v1/notifications/:id{[0-9]+}", async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const found = await notifications.getPushed(accountId, pathId(c));
    const [entity] = await presentNotifications(
      present,
      accountId,
      [found],
      await readSupported(c),
    );
    if (!entity) throw notFound("Notification");
    return c.json(entity);
  });

  app.post("/api/v1/notifications/:id/dismiss", async (c) => {
    const { accountId } = await guard.user(c, "write:notifications");
    await notifications.dismiss(accountId, pathId(c));
    return c.json({});
  });

  app.on("POST", ["/api/v1/notifications/clear", "/api/v2/notifications/clear"], async (c) => {
    await notifications.clear((await guard.user(c, "write:notifications")).accountId);
    return c.json({});
  });
}
