import type { Hono } from "hono";
import { z } from "zod";
import { DAY, SECOND } from "../../../base/clock.js";
import { notFound } from "../../../base/errors.js";
import { escapeHtml } from "../../../base/text/html.js";
import type { PostView } from "../../../features/posts/index.js";
import { integer, text } from "../../requests/fields.js";
import { jsonPageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const DEFAULT_WIDTH = 400;
const linkParams = z.object({ url: text });
const pixels = integer
  .check(z.gte(1, "must be from 1 to 10000"), z.lte(10_000, "must be from 1 to 10000"))
  .optional();
const oembedParams = linkParams.extend({ maxwidth: pixels, maxheight: pixels });

/** The posts that share a link, and a post for another site to show. */
export function linkRoutes(
  app: Hono,
  {
    guard,
    config: { origin },
    posts,
    previews,
    present,
    settings,
  }: Deps<"guard" | "config" | "posts" | "previews" | "present" | "settings">,
): void {
  app.get("/api/v1/timelines/link", async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    const { url } = await readParams(c, linkParams);
    const page = await previews.timeline(
      viewerId,
      url,
      readPageQuery(c, { defaultLimit: 20, maxLimit: 40 }),
    );
    return jsonPageResponse(c, origin, await present.statusPage(viewerId, page));
  });

  app.get("/api/oembed", async (c) => {
    const { url, maxwidth: width = DEFAULT_WIDTH, maxheight } = await readParams(c, oembedParams);
    const post = await posts.find(null, url);
    const [view] = await posts.views(null, post?.local && !post.boostOfId ? [post] : []);
    if (!view) throw notFound("Post");
    return c.json({
      type: "rich",
      version: "1.0",
      author_name: view.author.displayName || view.author.username,
      author_url: view.author.url,
      provider_name: (await settings.read()).title,
      provider_url: `${origin}/`,
      cache_age: DAY / SECOND,
      html: quotation(view, width),
      width,
      height: maxheight ?? null,
    });
  });
}

/** It needs no script or frame, and never shows what is behind a warning. */
function quotation({ post, author }: PostView, width: number): string {
  const url = escapeHtml(post.url ?? post.uri);
  const words = post.spoiler ? `<p>Content warning: ${escapeHtml(post.spoiler)}</p>` : post.content;
  const source = `<footer><a href="${url}">Post by @${escapeHtml(author.handle)}</a></footer>`;
  return `<blockquote cite="${url}" style="max-width: ${width}px">${words}${source}</blockquote>`;
}
