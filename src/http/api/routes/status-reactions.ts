import type { Hono } from "hono";
import { z } from "zod";
import type { Scope } from "../../../features/auth/index.js";
import type { Reactions } from "../../../features/posts/index.js";
import { reactionName } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import { jsonPageResponse, pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { reactionEntity } from "../entities/status.js";

const boostParams = z.object({
  visibility: z
    .enum(["public", "unlisted", "private"], "must be public, unlisted or private")
    .optional(),
});

const SWITCHES: [
  path: string,
  Scope,
  Exclude<keyof Reactions, "vote" | "boost" | "react" | "unreact">,
][] = [
  ["favourite", "write:favourites", "favourite"],
  ["unfavourite", "write:favourites", "unfavourite"],
  ["unreblog", "write:statuses", "unboost"],
  ["bookmark", "write:bookmarks", "bookmark"],
  ["unbookmark", "write:bookmarks", "unbookmark"],
  ["pin", "write:accounts", "pin"],
  ["unpin", "write:accounts", "unpin"],
  ["mute", "write:mutes", "muteThread"],
  ["unmute", "write:mutes", "unmuteThread"],
];
/** Mastodon has none, so these are Pleroma's. */
const REACTIONS = "/api/v1/pleroma/statuses/:id/reactions";

const REACTORS = { favourited_by: "favouritedBy", reblogged_by: "boostedBy" } as const;

export function statusReactionRoutes(
  app: Hono,
  { guard, config, posts, present }: Deps<"guard" | "config" | "posts" | "present">,
): void {
  for (const [path, scope, command] of SWITCHES) {
    app.post(`/api/v1/statuses/:id/${path}`, async (c) => {
      const { accountId } = await guard.user(c, scope);
      const post = await posts[command](accountId, pathId(c));
      // A favourite can be taken back from a post that is no longer to be seen.
      return c.json(await present.status(accountId, post, { hidden: "blank" }));
    });
  }

  app.post("/api/v1/statuses/:id/reblog", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const { visibility } = await readParams(c, boostParams);
    const boost = await posts.boost(accountId, pathId(c), visibility);
    return c.json(await present.status(accountId, boost));
  });

  for (const [method, command] of [
    ["PUT", "react"],
    ["DELETE", "unreact"],
  ] as const) {
    app.on(method, `${REACTIONS}/:emoji`, async (c) => {
      const { accountId } = await guard.user(c, "write:favourites");
      const post = await posts[command](accountId, pathId(c), c.req.param("emoji"));
      return c.json(await present.status(accountId, post, { hidden: "blank" }));
    });
  }

  app.on("GET", [REACTIONS, `${REACTIONS}/:emoji`], async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    const [all, emoji] = [await posts.reactionsTo(viewerId, pathId(c)), c.req.param("emoji")];
    const asked = all.filter(({ name }) => !emoji || name === reactionName(emoji));
    return c.json(
      asked.map(({ accounts, ...tally }) => ({
        ...reactionEntity(
          tally,
          accounts.some(({ id }) => id === viewerId),
          present.rendering(viewerId).media,
        ),
        accounts: accounts.map(present.briefAccount),
      })),
    );
  });

  for (const [path, query] of Object.entries(REACTORS)) {
    app.get(`/api/v1/statuses/:id/${path}`, async (c) => {
      const viewerId =
        (await guard.optional(c, "read:accounts", "read:statuses"))?.accountId ?? null;
      const page = await posts[query](viewerId, pathId(c), readPageQuery(c));
      return pageResponse(c, config.origin, await present.accountPage(page), {
        previous: "since_id",
      });
    });
  }

  for (const name of ["favourites", "bookmarks"] as const) {
    app.get(`/api/v1/${name}`, async (c) => {
      const { accountId } = await guard.user(c, `read:${name}`);
      const page = await posts[name](
        accountId,
        readPageQuery(c, { defaultLimit: 20, maxLimit: 40 }),
      );
      return jsonPageResponse(c, config.origin, await present.statusPage(accountId, page));
    });
  }
}
