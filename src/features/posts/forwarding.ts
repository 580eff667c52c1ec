import { authorOf } from "../../activitypub/engine/documents.js";
import { idOf, listOf } from "../../activitypub/vocabulary/values.js";
import { KithError } from "../../base/errors.js";
import type { Account } from "../accounts/index.js";
import { accountById, accountByUri } from "../accounts/index.js";
import type { PostsContext } from "./context.js";
import { postByUri, visiblePosts } from "./find.js";

const FORWARDED = ["Create", "Update", "Delete"];
/** Passing a reply on counts as one look-up, and one more for so many followers, up to a most. */
const COST = { followersEach: 100, most: 100 };

export function costOfPassingOn({ followersCount }: Account): number {
  return Math.min(1 + followersCount / COST.followersEach, COST.most);
}

/**
 * What is forwarded goes out under a member's signature. So of all that the Recommendation allows,
 * only an answer to one of the member's posts goes, with its edits and its deletion.
 */
export function limitForwarding({ federation: { engine, store, shares } }: PostsContext): void {
  engine.step("forwardTo", async (input, next) => {
    const { activity, type, actor, object } = input;
    // Another server might act on a second object or type, which nothing here has checked.
    if (listOf(activity.object).length > 1 || listOf(activity.type).length > 1) return [];
    if (!FORWARDED.includes(type) || !object || authorOf(object) !== actor) return [];
    const on = store.connectionOf(input.store ?? store);
    const parent = await postByUri(on, idOf(object.inReplyTo));
    const [member, replier] = [
      parent && (await accountById(on, parent.accountId)),
      await accountByUri(on, actor),
    ];
    if (!parent?.local || parent.visibility === "direct" || !member || !replier) return [];
    if ((await visiblePosts(on, replier.id, [parent.id])).length === 0) return [];

    const reply =
      parent.policy?.reply && type !== "Delete" ? await postByUri(on, idOf(object)) : parent;
    if (!reply || reply.awaiting || (reply !== parent && !reply.inReplyToId)) return [];
    const collections = (await next(input)).filter((id) => id.startsWith(`${member.uri}/`));
    if (collections.length === 0) return [];
    try {
      await shares.spendLookUps(actor, costOfPassingOn(member));
      return collections;
    } catch (error) {
      // The member still gets it.
      if (error instanceof KithError) return [];
      throw error;
    }
  });
}
