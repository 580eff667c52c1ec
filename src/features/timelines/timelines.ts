import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Queryable } from "../../platform/database/database.js";
import type { Post } from "../posts/index.js";
import type { TimelinesDeps } from "./context.js";
import { type Conversations, createConversations } from "./conversations.js";
import { createFeaturedTags, type FeaturedTags } from "./featured-tags.js";
import { createFilters, type Filters } from "./filters/filters.js";
import { fanOutPosts } from "./home/fan-out.js";
import { readHome } from "./home/read.js";
import { createLists, type Lists } from "./lists.js";
import { createLive, type Live } from "./live.js";
import { createMarkers, type Markers } from "./markers.js";
import { type PublicQuery, readPublic, readTag, type TagQuery } from "./public.js";
import { type Filing, recordConversations } from "./record-conversations.js";
import { createTags, type Tags } from "./tags.js";
import { keepUp } from "./upkeep.js";

/** What there is to read, newest first. `viewerId` is null for a visitor. */
export interface Timelines {
  home(accountId: Id, page?: PageQuery, on?: Queryable): Promise<Page<Post>>;
  /** Public posts, without boosts, replies to others, and accounts that are limited. */
  public(viewerId: Id | null, query?: PublicQuery): Promise<Page<Post>>;
  tag(viewerId: Id | null, name: string, query?: TagQuery): Promise<Page<Post>>;
  lists: Lists;
  tags: Tags;
  featuredTags: FeaturedTags;
  conversations: Conversations;
  filing: Filing;
  markers: Markers;
  filters: Filters;
  live: Live;
}

export function createTimelines(deps: TimelinesDeps): Timelines {
  fanOutPosts(deps);
  const filing = recordConversations(deps);
  keepUp(deps);
  return {
    home: (accountId, page, on) => readHome(deps, accountId, page, on),
    public: (viewerId, query) => readPublic(deps, viewerId, query),
    tag: (viewerId, name, query) => readTag(deps, viewerId, name, query),
    lists: createLists(deps),
    tags: createTags(deps),
    featuredTags: createFeaturedTags(deps),
    conversations: createConversations(deps),
    filing,
    markers: createMarkers(deps),
    filters: createFilters(deps),
    live: createLive(deps),
  };
}
