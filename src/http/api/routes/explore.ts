import type { Context, Hono } from "hono";
import { z } from "zod";
import type { JsonObject } from "../../../base/json.js";
import { flag, pathId } from "../../requests/fields.js";
import { readStretch } from "../../requests/offsets.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const directoryParams = z.object({
  order: z.enum(["active", "new"], "must be active or new").default("active"),
  local: flag,
});

/** The directory, and suggestions of whom to follow. */
export function exploreRoutes(
  app: Hono,
  { guard, discovery, present }: Deps<"guard" | "discovery" | "present">,
): void {
  app.get("/api/v1/directory", async (c) => {
    const viewerId = (await guard.optional(c))?.accountId ?? null;
    const query = { ...(await readStretch(c)), ...(await readParams(c, directoryParams)) };
    return c.json(await present.accounts(await discovery.directory(viewerId, query)));
  });

  async function suggestions(c: Context): Promise<JsonObject[]> {
    const { accountId } = await guard.user(c, "read:accounts");
    const found = await discovery.suggestions(accountId, await readStretch(c));
    const accounts = await present.accounts(found.map(({ account }) => account));
    return found.map(({ sources }, at) => ({
      source: sources[0] === "friends_of_friends" ? "past_interactions" : "global",
      sources,
      account: accounts[at],
    }));
  }

  app.get("/api/v1/suggestions", async (c) =>
    Response.json((await suggestions(c)).map(({ account }) => account)),
  );
  app.get("/api/v2/suggestions", async (c) => Response.json(await suggestions(c)));
  app.delete("/api/v1/suggestions/:id", async (c) => {
    await discovery.dismiss((await guard.user(c, "write:accounts")).accountId, pathId(c));
    return c.json({});
  });
}
