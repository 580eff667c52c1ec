import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Post } from "../posts/index.js";
import { keepCards } from "./cards.js";
import type { PreviewsDeps } from "./context.js";
import { readLinkTimeline } from "./timeline.js";

/** Gives posts a card for their first link, in the background. */
export interface Previews {
  /** Discoverable accounts' public posts with this link's card. `not_found` if there are none. */
  timeline(viewerId: Id | null, url: string, page?: PageQuery): Promise<Page<Post>>;
}

export function createPreviews(deps: PreviewsDeps): Previews {
  keepCards(deps);
  return { timeline: (viewerId, url, page) => readLinkTimeline(deps, viewerId, url, page) };
}
