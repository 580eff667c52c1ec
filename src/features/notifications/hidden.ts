import type { Id } from "../../base/ids.js";
import { postsByIds } from "../posts/index.js";
import type { Filter } from "../timelines/index.js";
import type { NotificationsDeps } from "./context.js";
import { type NotificationFilter, selectWanted } from "./queries.js";

function hidesNotifications({ action, contexts }: Filter): boolean {
  return action === "hide" && contexts.includes("notifications");
}

/** How many of the latest `limit` are about another's post that one of the account's filters hides. */
export async function countHidden(
  deps: NotificationsDeps,
  accountId: Id,
  { sinceId = "0", limit, ...filter }: NotificationFilter & { sinceId?: Id; limit: number },
): Promise<number> {
  const { filters } = deps.timelines;
  // Most have no such filter, and need no post read.
  if (!(await filters.all(accountId)).some(hidesNotifications)) return 0;
  const rows = await selectWanted(deps, accountId, filter)
    .select("post_id")
    .where("id", ">", sinceId)
    .orderBy("id", "desc")
    .limit(limit)
    .execute();
  const postIds = rows.flatMap(({ post_id }) => post_id ?? []);
  const match = await filters.matcher(accountId);
  const hidden = (await postsByIds(deps.db, [...new Set(postIds)])).filter(
    (post) =>
      post.accountId !== accountId && match(post).some(({ filter }) => hidesNotifications(filter)),
  );
  return postIds.filter((id) => hidden.some((post) => post.id === id)).length;
}
