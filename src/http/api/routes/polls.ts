import type { Hono } from "hono";
import { z } from "zod";
import { integer, list, pathId } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const voteParams = z.object({ choices: list(integer) });

export function pollRoutes(
  app: Hono,
  { guard, posts, present }: Deps<"guard" | "posts" | "present">,
): void {
  app.get("/api/v1/polls/:id", async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    return c.json((await present.status(viewerId, await posts.poll(viewerId, pathId(c)))).poll);
  });

  app.post("/api/v1/polls/:id/votes", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const post = await posts.vote(accountId, pathId(c), (await readParams(c, voteParams)).choices);
    return c.json((await present.status(accountId, post)).poll);
  });
}
