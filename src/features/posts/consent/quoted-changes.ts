import {
  recipientsOf,
  withoutBlindRecipients,
} from "../../../activitypub/vocabulary/addressing.js";
import { idOf } from "../../../activitypub/vocabulary/values.js";
import { isPost, PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import { holdersOf } from "../../delivery/index.js";
import { membersQuotes } from "../addressing/spreaders.js";
import type { PostsContext } from "../context.js";

/** The servers that a member's quote brought a post to are unknown to its author, so its edits and its end are passed on. */
export function passOnQuotedChanges({ federation: { engine } }: PostsContext): void {
  for (const type of ["Update", "Delete"]) {
    engine.inbox.effect(type, async (change, next) => {
      const { store, activity, object, original } = change;
      const quotes =
        original && isPost(object) ? await membersQuotes(store.tx, idOf(object) ?? "") : [];
      const outcome = await next(change);
      const stillOpen = type === "Delete" || recipientsOf(object ?? {}).includes(PUBLIC);
      if (outcome !== "applied" || !original || !activity.id || !stillOpen) return outcome;
      for (const quote of quotes) {
        const about = {
          activityId: activity.id,
          type,
          objectId: type === "Update" ? idOf(object) : undefined,
        };
        const body = JSON.stringify(withoutBlindRecipients(original));
        const delivery = { ...about, sender: quote.sender, body, recipients: [], blind: [] };
        await engine.steps.dispatch({ store, delivery, inboxes: await holdersOf(store.tx, quote) });
      }
      return outcome;
    });
  }
}
