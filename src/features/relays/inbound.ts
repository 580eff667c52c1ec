import { idOf, sameOrigin } from "../../activitypub/vocabulary/values.js";
import { isActivity } from "../../activitypub/vocabulary/vocabulary.js";
import { MINUTE, SECOND } from "../../base/clock.js";
import { firstIdAt } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";
import { postByUri } from "../posts/index.js";
import type { RelaysDeps } from "./context.js";
import { tell } from "./messages.js";
import { type RelayRow, relayRows } from "./rows.js";

const JUST_FETCHED = 3 * SECOND;
const ANSWERS = { Accept: "accepted", Reject: "rejected" } as const;

/** What a relay forwards needs nothing here: the engine believes any forward only from its origin. */
export function hearRelays(deps: RelaysDeps): void {
  const { engine, instanceActor, shares } = deps.federation;

  shares.recogniseRelays(
    async (actor) => (await relayCalled(deps.db, actor))?.state === "accepted",
  );

  for (const [type, state] of Object.entries(ANSWERS)) {
    engine.inbox.effect(type, async (change, next) => {
      const { store, activity, actor, local } = change;
      const answered = idOf(activity.object);
      if (local || !answered?.startsWith(`${instanceActor}/`)) return next(change);
      const relay = (await relayRows(store.tx)).find((each) => each.follow_uri === answered);
      if (!relay || !speaksFor(actor, relay)) return "ignored";
      await store.tx.query
        .updateTable("relays")
        .set({ state, actor })
        .where("id", "=", relay.id)
        .execute();
      return "applied";
    });
  }

  engine.inbox.effect("Follow", async (change, next) => {
    const { store, activity, actor } = change;
    if (idOf(activity.object) !== instanceActor) return next(change);
    const relay = (await relayRows(store.tx)).find((each) => speaksFor(actor, each));
    if (!relay) return next(change);
    const object = { id: activity.id, type: "Follow", actor, object: instanceActor };
    await tell(deps, store.tx, [relay.inbox], { type: "Accept", object, to: [actor] });
    return "ignored";
  });

  // By now the engine has fetched the post from its origin, which is all that the Announce is for.
  engine.inbox.effect("Announce", async (change, next) => {
    const sharesPost = !change.local && !(change.object && isActivity(change.object));
    const { tx } = change.store;
    if (!sharesPost || !(await relayCalled(tx, change.actor))) return next(change);
    // Activity-Relay tells of an edit or a deletion by announcing the post again.
    const [post, now] = [await postByUri(tx, idOf(change.object)), deps.clock.now()];
    if (post && !post.local && BigInt(post.id) < BigInt(firstIdAt(now - JUST_FETCHED)))
      await deps.posts.recheck(tx, post, now + MINUTE);
    return "ignored";
  });
}

async function relayCalled(on: Queryable, actor: string): Promise<RelayRow | undefined> {
  return (await relayRows(on)).find((relay) => relay.actor === actor);
}

function speaksFor(actor: string, relay: RelayRow): boolean {
  return relay.actor === null ? sameOrigin(actor, relay.inbox) : relay.actor === actor;
}
