import { setImmediate as breathe } from "node:timers/promises";
import type { Id } from "../../../base/ids.js";
import { isOpen, type Post } from "../../../features/posts/index.js";
import { NOBODY, type PostNews, type TimelineKind } from "../../../features/timelines/index.js";
import type { Deps } from "../deps.js";
import type { Hub, Subscription } from "./hub.js";
import { channelOf, openChannelsOf } from "./streams.js";

const EVENTS = { created: "update", edited: "status.update", deleted: "delete" };
/** How many listeners are served before other work gets a turn. */
const BATCH_SIZE = 200;
const CHANGES_REMEMBERED = 32;

type Audiences = [TimelineKind, Subscription[]][];

/** The listeners who may want a post, by the kind of timeline whose rules will decide. */
export function audiencesOf(hub: Hub, { accountIds, listed }: PostNews): Audiences {
  const open = listed && openChannelsOf(listed);
  const channels: [TimelineKind, string[]][] = [
    ["home", accountIds.map((id) => channelOf("user", id))],
    ["list", accountIds.map((id) => channelOf("list", id))],
    ["public", open?.public ?? []],
    ["tag", open?.tag ?? []],
  ];
  const audiences: Audiences = channels.map(([kind, names]) => [kind, hub.listeners(names)]);
  return audiences.filter(([, listeners]) => listeners.length > 0);
}

export async function streamPost(
  deps: Deps<"timelines" | "present">,
  news: PostNews,
  audiences: Audiences,
): Promise<void> {
  const { live } = deps.timelines;
  const post = news.type === "deleted" ? undefined : await live.post(news.postId);
  if (!post && news.type !== "deleted") return;
  const render = post && createRenderer(deps, post);
  const subjectOf = ({ listId, caller }: Subscription): Id => listId ?? caller.accountId;

  for (const [kind, listeners] of audiences) {
    for (let start = 0; start < listeners.length; start += BATCH_SIZE) {
      if (start > 0) await breathe();
      const batch = listeners.slice(start, start + BATCH_SIZE).filter((each) => isNew(each, news));
      const admitted = await live.audience(kind, news, batch.map(subjectOf));
      const hearers = batch.filter((each) => admitted.has(subjectOf(each)));
      const statuses = await render?.(hearers.map(({ caller }) => caller.accountId));
      for (const { caller, send } of hearers) {
        const payload = statuses ? statuses.get(caller.accountId) : news.postId;
        if (payload) send(EVENTS[news.type], payload);
      }
    }
  }
}

function isNew({ heard }: Subscription, { id }: PostNews): boolean {
  if (heard.includes(id)) return false;
  if (heard.push(id) > CHANGES_REMEMBERED) heard.shift();
  return true;
}

/** Gives each viewer's Status as JSON. Those who have nothing to do with an open post share one. */
function createRenderer(
  { timelines, present }: Deps<"timelines" | "present">,
  post: Post,
): (viewerIds: Id[]) => Promise<Map<Id, string | undefined>> {
  const rendered = new Map<Id | "shared", string | undefined>();
  return async (viewerIds) => {
    const statuses = new Map<Id, string | undefined>();
    if (viewerIds.length === 0) return statuses;
    const involved = await timelines.live.involved(post, viewerIds);
    for (const viewerId of viewerIds) {
      const key = involved.has(viewerId) || !isOpen(post) ? viewerId : "shared";
      if (!rendered.has(key)) {
        // As nobody in particular, so that no viewer's marks can reach another.
        const [status] = await present.statuses(key === "shared" ? NOBODY : viewerId, [post]);
        rendered.set(key, status && JSON.stringify(status));
      }
      statuses.set(viewerId, rendered.get(key));
    }
    return statuses;
  };
}
