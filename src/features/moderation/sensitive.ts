import { listOf, objectOf } from "../../activitypub/vocabulary/values.js";
import { accountByUri } from "../accounts/index.js";
import type { ModerationDeps } from "./context.js";

/** Other servers know nothing of the mark on a member, so each post with media must carry it. */
export function markOutgoingMedia({ federation: { engine } }: ModerationDeps): void {
  for (const type of ["Create", "Update"]) {
    engine.outbox.effect(type, async (change, next) => {
      const { activity, actor, store } = change;
      const said = objectOf(activity.object);
      // A profile's attachments are its fields.
      if (!said || said.id === actor) return next(change);
      if (listOf(said.attachment ?? change.object?.attachment).length === 0) return next(change);
      if (!(await accountByUri(store.tx, actor))?.sensitized) return next(change);
      const marked = { ...said, sensitive: true };
      activity.object = marked;
      if (type === "Create") change.object = marked;
      return next(change);
    });
  }
}
