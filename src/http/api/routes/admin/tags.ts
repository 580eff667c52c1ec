import type { Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../../base/ids.js";
import type { JsonObject } from "../../../../base/json.js";
import { hashtagKey } from "../../../../base/text/words.js";
import { flag } from "../../../requests/fields.js";
import { readStretch, stretchResponse } from "../../../requests/offsets.js";
import { readParams } from "../../../requests/params.js";
import type { Deps } from "../../deps.js";
import { adminTagEntity } from "../../entities/tag.js";
import { unsupported } from "../../fields.js";
import { PAGE_LIMITS } from "./deps.js";

const PATH = "/api/v1/admin/tags";
const always = flag.refine(
  (on) => on !== false,
  "must be true: a hashtag can only be kept from trending",
);
const changeParams = z.object({
  trendable: flag,
  usable: always,
  listable: always,
  display_name: unsupported("a hashtag is shown as its posts spell it"),
});

/** Kith has no table of hashtags: every one exists, and its id is its name. */
export function adminTagRoutes(
  app: Hono,
  deps: Deps<"guard" | "config" | "timelines" | "trends">,
): void {
  const { guard, config, timelines, trends } = deps;
  const hiddenTags = async () => (await trends.hidden()).filter(({ kind }) => kind === "tag");
  async function one(viewerId: Id, name: string): Promise<JsonObject> {
    const tag = await timelines.tags.get(viewerId, name);
    const hidden = (await hiddenTags()).some(({ subject }) => subject === hashtagKey(tag.name));
    return adminTagEntity(tag, hidden, config.origin);
  }

  app.get(PATH, async (c) => {
    const { accountId } = await guard.staff(c, "admin:read");
    const stretch = await readStretch(c, PAGE_LIMITS);
    const hidden = (await hiddenTags()).map(({ label }) => label.slice(1));
    const trending = (await trends.tags({ review: true })).filter((tag) => !tag.hidden);
    const names = [...trending.map(({ name }) => name), ...hidden];
    const tags = await timelines.tags.describe(
      accountId,
      names.slice(stretch.offset, stretch.offset + stretch.limit),
    );
    const entities = tags.map((tag) =>
      adminTagEntity(tag, hidden.includes(tag.name), config.origin),
    );
    return stretchResponse(c, config.origin, stretch, entities);
  });

  app.get(`${PATH}/:id`, async (c) => {
    const { accountId } = await guard.staff(c, "admin:read");
    return c.json(await one(accountId, c.req.param("id")));
  });

  app.on(["PUT", "PATCH"], `${PATH}/:id`, async (c) => {
    const { accountId } = await guard.staff(c, "admin:write");
    const { trendable } = await readParams(c, changeParams);
    const name = c.req.param("id");
    if (trendable !== undefined) await trends.setHidden(accountId, "tag", name, !trendable);
    return c.json(await one(accountId, name));
  });
}
