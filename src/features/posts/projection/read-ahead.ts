import { withdrawnBy } from "../../../activitypub/engine/bookkeeping.js";
import { hasType, idOf } from "../../../activitypub/vocabulary/values.js";
import { readAccountAhead } from "../../accounts/index.js";
import { readFollowedAhead } from "../../federation/index.js";
import type { PostsContext } from "../context.js";
import { readPostAhead } from "../find.js";

/** Names what storing a new post is going to read, which then takes two round trips in place of ten. */
export function readAheadOfPosts({ federation, delivery, hooks }: PostsContext): void {
  federation.engine.step("record", async (input, next) => {
    const isNew = await next(input);
    const { store, activity } = input;
    const [actor, uri] = [idOf(activity.actor), idOf(activity.object)];
    if (isNew && actor && uri && hasType(activity, "Create")) {
      store.readAhead(uri);
      store.readAhead(uri, withdrawnBy(actor));
      readAccountAhead(store.tx, actor);
    }
    return isNew;
  });

  hooks.arriving.add(async (tx, { id, visibility, local }, { uri }) => {
    if (local) {
      readPostAhead(tx, id);
      readAccountAhead(tx, uri);
    }
    if (visibility === "direct") return;
    readFollowedAhead(tx, uri);
    if (local) delivery.ledger.readFollowersAhead(tx, uri);
  });
}
