// What a browser gets at an address that is also an ActivityPub id.

import type { Hono } from "hono";
import { redirectTo } from "../../activitypub/engine/http/get.js";
import type { Features } from "../../features/features.js";
import type { Config } from "../../platform/settings/config.js";
import type { PlainDeps } from "./plain-pages.js";
import { plainPage } from "./plain-pages.js";

type Deps = PlainDeps & Pick<Features, "federation">;

/** Below these, ids are Kith's to give. */
const KITH_IDS = /^\/(?:users|ap\/users|actor)(?:\/|$)/;

export function serveBrowsers(app: Hono, deps: Deps): void {
  const { config, accounts, posts, federation } = deps;
  federation.engine.step("browse", async (input, next) => {
    const { id, url } = input.document;
    const usual = await next(input);
    if (usual !== "app" || url === id || !KITH_IDS.test(id.slice(config.origin.length)))
      return usual;
    if (!config.pages) return (await plainPage(deps, id)) ?? "document";
    // It was made while the pages were off.
    const post = await posts.find(null, id);
    const account = post ? await accounts.get(post.accountId) : await accounts.find(id);
    return account
      ? redirectTo(`${config.origin}/@${account.username}${post ? `/${post.id}` : ""}`)
      : "document";
  });
  if (!config.pages)
    app.get(
      "/actor/tags/:name",
      async (c, next) => (await plainPage(deps, publicUrlOf(config, c.req.raw))) ?? next(),
    );
}

export function publicUrlOf({ origin }: Config, request: Request): string {
  return origin + new URL(request.url).pathname;
}
