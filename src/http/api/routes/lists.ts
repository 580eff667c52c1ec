import type { Context, Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { List } from "../../../features/timelines/index.js";
import { flag, id, list, pathId, text } from "../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const listParams = z.object({
  title: text,
  replies_policy: z.enum(["followed", "list", "none"], "must be followed, list or none").optional(),
  exclusive: flag,
});
const changeParams = listParams.partial();
const memberParams = z.object({ account_ids: list(id) });

function listEntity({ id, title, repliesPolicy, exclusive }: List): JsonObject {
  return { id, title, replies_policy: repliesPolicy, exclusive };
}

export function listRoutes(
  app: Hono,
  {
    guard,
    config,
    accounts,
    timelines: { lists },
    present,
  }: Deps<"guard" | "config" | "accounts" | "timelines" | "present">,
): void {
  const reader = async (c: Context): Promise<Id> => (await guard.user(c, "read:lists")).accountId;
  const writer = async (c: Context): Promise<Id> => (await guard.user(c, "write:lists")).accountId;

  app.get("/api/v1/lists", async (c) => c.json((await lists.all(await reader(c))).map(listEntity)));
  app.get("/api/v1/lists/:id", async (c) =>
    c.json(listEntity(await lists.get(await reader(c), pathId(c)))),
  );
  app.get("/api/v1/accounts/:id/lists", async (c) => {
    const ownerId = await reader(c);
    const account = await accounts.get(pathId(c));
    return c.json((await lists.containing(ownerId, account.id)).map(listEntity));
  });

  app.post("/api/v1/lists", async (c) => {
    const ownerId = await writer(c);
    const { replies_policy: repliesPolicy, ...rest } = await readParams(c, listParams);
    return c.json(listEntity(await lists.create(ownerId, { ...rest, repliesPolicy })));
  });
  app.on(["PUT", "PATCH"], "/api/v1/lists/:id", async (c) => {
    const ownerId = await writer(c);
    const { replies_policy: repliesPolicy, ...rest } = await readParams(c, changeParams);
    return c.json(listEntity(await lists.update(ownerId, pathId(c), { ...rest, repliesPolicy })));
  });
  app.delete("/api/v1/lists/:id", async (c) => {
    await lists.delete(await writer(c), pathId(c));
    return c.json({});
  });

  app.get("/api/v1/lists/:id/accounts", async (c) => {
    const ownerId = await reader(c);
    const page = await (c.req.query("limit") === "0"
      ? lists.allMembers(ownerId, pathId(c)).then((items) => ({ items }))
      : lists.members(ownerId, pathId(c), readPageQuery(c)));
    return pageResponse(c, config.origin, await present.accountPage(page), {
      previous: "since_id",
    });
  });
  for (const [method, change] of [
    ["POST", lists.add],
    ["DELETE", lists.remove],
  ] as const) {
    app.on(method, "/api/v1/lists/:id/accounts", async (c) => {
      const ownerId = await writer(c);
      await change(ownerId, pathId(c), (await readParams(c, memberParams)).account_ids);
      return c.json({});
    });
  }
}
