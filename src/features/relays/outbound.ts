import { sql } from "kysely";
import type { Delivery } from "../../activitypub/engine/steps.js";
import { recipientsOf } from "../../activitypub/vocabulary/addressing.js";
import { isPublic } from "../../activitypub/vocabulary/vocabulary.js";
import { isoTime } from "../../base/clock.js";
import type { Transaction } from "../../platform/database/database.js";
import { accountByUri } from "../accounts/index.js";
import { postByUri } from "../posts/index.js";
import { holds } from "../relationships/index.js";
import type { RelaysDeps } from "./context.js";
import { tell } from "./messages.js";
import { type RelayRow, readRelaysAhead, relayRows } from "./rows.js";

/** Sends members' public posts to the relays. The ledger then sends each edit and Delete where its post went. */
export function feedRelays(deps: RelaysDeps): void {
  deps.posts.hooks.arriving.add(async (tx, { local }) => local && readRelaysAhead(tx));
  deps.federation.engine.step("deliver", async (input, next) => {
    await next(input);
    const { store, delivery } = input;
    const { type, sender, activityId, objectId } = delivery;
    const leaves = type === "Delete" && objectId === sender;
    if ((type !== "Create" && !leaves) || !activityId.startsWith(`${deps.config.origin}/`)) return;
    const relays = (await relayRows(store.tx)).filter(({ state }) => state === "accepted");
    if (relays.length > 0)
      await (leaves ? sendFarewell : sendPost)(deps, store.tx, delivery, relays);
  });
}

const inboxesOf = (relays: RelayRow[]): string[] => relays.map(({ inbox }) => inbox);

async function sendPost(
  deps: RelaysDeps,
  tx: Transaction,
  delivery: Delivery,
  relays: RelayRow[],
): Promise<void> {
  const { sender, objectId, body } = delivery;
  const [post, author] = [await postByUri(tx, objectId), await accountByUri(tx, sender)];
  if (post?.visibility !== "public" || post.accountId !== author?.id || author.limited) return;
  if (!recipientsOf(JSON.parse(body)).some(isPublic)) return;
  const announcing = inboxesOf(relays.filter(({ style }) => style === "litepub"));
  // As Pleroma addresses it. Activity-Relay drops an Announce that is addressed to the public.
  await tell(deps, tx, announcing, {
    type: "Announce",
    object: post.uri,
    to: [`${deps.federation.instanceActor}/followers`],
    published: isoTime(deps.clock.now()),
  });
  // In both styles, as Activity-Relay can read an announced post only if that has Pleroma's `actor`.
  await deps.delivery.ledger.owe(tx, delivery, { inboxes: inboxesOf(relays) });
}

/** A deleted account's posts get no Delete of their own. */
async function sendFarewell(
  deps: RelaysDeps,
  tx: Transaction,
  delivery: Delivery,
  relays: RelayRow[],
): Promise<void> {
  const hasPosted = sql<boolean>`exists (select 1 from accounts join posts on posts.account_id = accounts.id
    where accounts.uri = ${delivery.sender} and visibility = 'public' and boost_of_id is null)`;
  if (await holds(tx, hasPosted))
    await deps.delivery.ledger.owe(tx, delivery, { inboxes: inboxesOf(relays) });
}
