// What an open page asks for, to keep itself current.

import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import { quoted } from "../../../base/text/excerpt.js";
import { id, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import type { MemberVisit } from "../frame/visit.js";
import { isHidden } from "../ui/filtering.js";
import { Page } from "../ui/page.js";
import { PostCard, viewsOf } from "../ui/post.js";
import { MENTION_TYPES } from "./notification-tabs.js";
import { viewAt } from "./responses.js";

/** Posts are read to be counted, so a page stops asking once it has been told of so many. */
const MAX_COUNTED = 40;

const asked = z.object({ feed: text.optional(), since: id.optional() });

export function newsRoutes({ anyone, members }: Site): void {
  // Answered at once, so that open tabs hold no connection.
  anyone.get("/news", async (visit) => {
    const { c, me } = visit;
    c.header("cache-control", "private, no-store");
    if (!me) return c.json({});
    const { feed, since } = await readParams(c, asked);
    const count = feed ? await countSince({ ...visit, me }, feed, since) : undefined;
    return c.json({ reader: me.accountId, unread: me.unread, ...count });
  });

  // After a favourite or a vote, this costs less than the page that the post is on.
  members.get("/posts/:id/card", async (visit) => (
    <Page title="Post">
      <PostCard view={await viewAt(visit)} focus />
    </Page>
  ));
}

interface Count {
  fresh: number;
  /** There may be more than were counted. */
  full: boolean;
}

/** Only what the page would show. One's own posts and boosts are no news. */
async function countSince(visit: MemberVisit, feed: string, sinceId: Id = "0"): Promise<Count> {
  const { timelines, notifications } = visit.kith;
  const { accountId } = visit.me;
  const query = { sinceId, limit: MAX_COUNTED };
  const [kind, name = ""] = feed.split(":");
  if (kind === "notifications" || kind === "mentions") {
    const types = kind === "mentions" ? MENTION_TYPES : undefined;
    const fresh = await notifications.countShown(accountId, { ...query, types });
    return { fresh, full: fresh === MAX_COUNTED };
  }
  const read = () => {
    if (kind === "home") return timelines.home(accountId, query);
    if (kind === "list" && isId(name)) return timelines.lists.timeline(accountId, name, query);
    if (kind === "tag") return timelines.tag(accountId, name, query);
    if (kind === "local" || kind === "federated") {
      return timelines.public(accountId, { ...query, local: kind === "local" });
    }
    throw invalid(`There is no feed called ${quoted(feed)}`);
  };
  const context = kind === "home" || kind === "list" ? "home" : "public";
  const { items, next } = await viewsOf(visit, await read());
  const fresh = items.filter(
    (view) => view.author.id !== accountId && !isHidden(visit, view, context),
  ).length;
  return { fresh, full: fresh > 0 && next !== undefined };
}
