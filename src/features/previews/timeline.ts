import { type RawBuilder, sql } from "kysely";
import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Platform } from "../../platform/platform.js";
import { type Post, visibleTo } from "../posts/index.js";
import { holds } from "../relationships/index.js";
import { listed, NOBODY, timeline, welcome } from "../timelines/index.js";
import { keyOfLink } from "./links.js";

/** A row of `posts` that is public, by an account in good standing that has asked to be found. */
export const byDiscoverable: RawBuilder<boolean> = sql`(${listed} and ${visibleTo(null)} and exists (
  select 1 from accounts d_author where d_author.id = posts.account_id and d_author.discoverable))`;

const sharing = (link: string): RawBuilder<unknown> => sql`select post_links.post_id
  from post_links cross join posts
  where post_links.link = ${link} and posts.id = post_links.post_id and ${byDiscoverable}`;

const linkTimeline = timeline<{ viewerId: Id; now: number; link: string }>(
  ({ viewerId, now, link }, walk) =>
    sql`${sharing(link)} and ${welcome(viewerId, now)} ${walk.along("post_links.post_id")}`,
);

export async function readLinkTimeline(
  { db, clock }: Platform,
  viewerId: Id | null,
  url: string,
  page?: PageQuery,
): Promise<Page<Post>> {
  const link = keyOfLink(url);
  // A link that only hidden posts have must look like one that nobody has posted.
  if (!(await holds(db, sql`exists (${sharing(link)})`))) throw notFound("Link");
  return linkTimeline(db, { viewerId: viewerId ?? NOBODY, now: clock.now(), link }, page);
}
