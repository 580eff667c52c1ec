import type { Context, Hono } from "hono";
import { z } from "zod";
import type { JsonObject } from "../../../base/json.js";
import type { CleanupPolicy } from "../../../features/cleanup/index.js";
import { flag, integer, integerOrNone } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const PATH = "/api/kith/v1/cleanup";

const policyParams = z.object({
  enabled: flag,
  min_age_days: integer.optional(),
  keep_direct: flag,
  keep_pinned: flag,
  keep_polls: flag,
  keep_media: flag,
  keep_favourited: flag,
  keep_bookmarked: flag,
  min_favourites: integerOrNone,
  min_boosts: integerOrNone,
});

/** The feature's name for each parameter, which is also a field of the answer. */
const NAMES: Record<keyof z.output<typeof policyParams>, keyof CleanupPolicy> = {
  enabled: "enabled",
  min_age_days: "minAgeDays",
  keep_direct: "keepDirect",
  keep_pinned: "keepPinned",
  keep_polls: "keepPolls",
  keep_media: "keepMedia",
  keep_favourited: "keepFavourited",
  keep_bookmarked: "keepBookmarked",
  min_favourites: "minFavourites",
  min_boosts: "minBoosts",
};

async function readChanges(c: Context): Promise<Partial<CleanupPolicy>> {
  const params: Record<string, unknown> = await readParams(c, policyParams);
  return Object.fromEntries(Object.entries(NAMES).map(([param, name]) => [name, params[param]]));
}

function policyEntity(policy: CleanupPolicy): JsonObject {
  return Object.fromEntries(Object.entries(NAMES).map(([field, name]) => [field, policy[name]]));
}

/** The automatic deletion of one's old posts. */
export function cleanupRoutes(app: Hono, { guard, cleanup }: Deps<"guard" | "cleanup">): void {
  app.get(PATH, async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    return c.json(policyEntity(await cleanup.get(accountId)));
  });
  app.patch(PATH, async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    return c.json(policyEntity(await cleanup.update(accountId, await readChanges(c))));
  });
  app.get(`${PATH}/preview`, async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    return c.json(await cleanup.preview(accountId, await readChanges(c)));
  });
}
