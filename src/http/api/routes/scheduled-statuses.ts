import type { Hono } from "hono";
import { z } from "zod";
import type { JsonObject } from "../../../base/json.js";
import { mapPage } from "../../../base/page.js";
import type { ScheduledPost } from "../../../features/scheduling/index.js";
import { pathId, time } from "../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { scheduledStatusEntity } from "../entities/scheduled-status.js";

const PATH = "/api/v1/scheduled_statuses";

const changeParams = z.object({ scheduled_at: time.optional() });

export function scheduledStatusRoutes(
  app: Hono,
  { guard, config, media, scheduling }: Deps<"guard" | "config" | "media" | "scheduling">,
): void {
  const entity = (post: ScheduledPost): JsonObject => scheduledStatusEntity(post, media);

  app.get(PATH, async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    const page = await scheduling.list(
      accountId,
      readPageQuery(c, { defaultLimit: 20, maxLimit: 40 }),
    );
    return pageResponse(c, config.origin, mapPage(page, entity));
  });

  app.get(`${PATH}/:id`, async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    return c.json(entity(await scheduling.get(accountId, pathId(c))));
  });

  app.on(["PUT", "PATCH"], `${PATH}/:id`, async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const { scheduled_at: at } = await readParams(c, changeParams);
    const post = await (at === undefined
      ? scheduling.get(accountId, pathId(c))
      : scheduling.reschedule(accountId, pathId(c), at));
    return c.json(entity(post));
  });

  app.delete(`${PATH}/:id`, async (c) => {
    await scheduling.cancel((await guard.owner(c, "write:statuses")).accountId, pathId(c));
    return c.json({});
  });
}
