import type { Hono } from "hono";
import { pathId } from "../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { presentRequests } from "../entities/notification-request.js";
import { idsParams } from "../fields.js";

const PATH = "/api/v1/notifications/requests";

export function notificationRequestRoutes(
  app: Hono,
  {
    guard,
    config,
    notifications: { requests },
    present,
  }: Deps<"guard" | "config" | "notifications" | "present">,
): void {
  app.get(PATH, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const page = await requests.list(accountId, readPageQuery(c));
    const items = await presentRequests(present, accountId, page.items);
    return pageResponse(c, config.origin, { ...page, items });
  });

  // Accepting merges in its own transaction, so no merge is ever outstanding.
  app.get(`${PATH}/merged`, async (c) => {
    await guard.user(c, "read:notifications");
    return c.json({ merged: true });
  });

  app.get(`${PATH}/:id`, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const request = await requests.get(accountId, pathId(c));
    return c.json((await presentRequests(present, accountId, [request]))[0]);
  });

  for (const answer of ["accept", "dismiss"] as const) {
    app.post(`${PATH}/${answer}`, async (c) => {
      const { accountId } = await guard.user(c, "write:notifications");
      await requests[answer](accountId, (await readParams(c, idsParams)).id);
      return c.json({});
    });
    app.post(`${PATH}/:id/${answer}`, async (c) => {
      const { accountId } = await guard.user(c, "write:notifications");
      const { id } = await requests.get(accountId, pathId(c));
      await requests[answer](accountId, [id]);
      return c.json({});
    });
  }
}
