import type { Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { mapPage } from "../../../base/page.js";
import type { Tag } from "../../../features/timelines/index.js";
import { pathId, text } from "../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { featuredTagEntity, tagEntity } from "../entities/tag.js";

const featureParams = z.object({ name: text });

export function tagRoutes(
  app: Hono,
  {
    guard,
    config: { origin },
    timelines: { tags, featuredTags },
  }: Deps<"guard" | "config" | "timelines">,
): void {
  const entity = (tag: Tag): JsonObject => tagEntity(tag, origin);
  const featuredBy = async (accountId: Id): Promise<JsonObject[]> =>
    (await featuredTags.of(accountId)).map((each) => featuredTagEntity(each, origin));

  app.get("/api/v1/tags/:name", async (c) => {
    const viewerId = (await guard.optional(c))?.accountId ?? null;
    return c.json(entity(await tags.get(viewerId, c.req.param("name"))));
  });
  for (const action of ["follow", "unfollow"] as const) {
    app.post(`/api/v1/tags/:name/${action}`, async (c) => {
      const { accountId } = await guard.user(c, "write:follows", "follow");
      return c.json(entity(await tags[action](accountId, c.req.param("name"))));
    });
  }
  for (const [action, change] of [
    ["feature", "add"],
    ["unfeature", "removeNamed"],
  ] as const) {
    app.post(`/api/v1/tags/:name/${action}`, async (c) => {
      const { accountId } = await guard.user(c, "write:accounts");
      await featuredTags[change](accountId, c.req.param("name"));
      return c.json(entity(await tags.get(accountId, c.req.param("name"))));
    });
  }
  app.get("/api/v1/followed_tags", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const page = await tags.followed(
      accountId,
      readPageQuery(c, { defaultLimit: 100, maxLimit: 200 }),
    );
    return pageResponse(c, origin, mapPage(page, entity), { previous: "since_id" });
  });

  app.get("/api/v1/accounts/:id/featured_tags", async (c) => c.json(await featuredBy(pathId(c))));
  app.get("/api/v1/featured_tags", async (c) =>
    c.json(await featuredBy((await guard.user(c, "read:accounts")).accountId)),
  );
  app.get("/api/v1/featured_tags/suggestions", async (c) => {
    const { accountId } = await guard.user(c, "read:accounts");
    return c.json(
      (await tags.describe(accountId, await featuredTags.suggestions(accountId))).map(entity),
    );
  });
  app.post("/api/v1/featured_tags", async (c) => {
    const { accountId } = await guard.user(c, "write:accounts");
    const { name } = await readParams(c, featureParams);
    return c.json(featuredTagEntity(await featuredTags.add(accountId, name), origin));
  });
  app.delete("/api/v1/featured_tags/:id", async (c) => {
    await featuredTags.remove((await guard.user(c, "write:accounts")).accountId, pathId(c));
    return c.json({});
  });
}
