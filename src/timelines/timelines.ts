import type { Id } from "../core/ids.js";
import type { Page, PageQuery } from "../core/page.js";
import type { Post } from "../posts/post.js";
import type { TimelinesDeps } from "./context.js";
import { fanOutPosts } from "./home/fan-out.js";
import { readHome } from "./home/read.js";
import { createLists, type Lists } from "./lists.js";
import { keepUp } from "./upkeep.js";

export interface Timelines {
  home(accountId: Id, page?: PageQuery): Promise<Page<Post>>;
  lists: Lists;
}

export function createTimelines(deps: TimelinesDeps): Timelines {
  fanOutPosts(deps);
  keepUp(deps);
  return {
    home: (accountId, page) => readHome(deps, accountId, page),
    lists: createLists(deps),
  };
}
