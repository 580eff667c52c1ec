import { checkPublicUrl } from "../../activitypub/transport/guard.js";
import { readActor } from "../../activitypub/vocabulary/actor.js";
import { isHttpUrl } from "../../activitypub/vocabulary/values.js";
import { invalid, KithError, notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { quoted } from "../../base/text/excerpt.js";
import type { RelayStyle } from "../../platform/database/schema/finding.js";
import { decide, isCutOff, type Moderator, requireAdmin, rulingFor } from "../moderation/index.js";
import type { RelaysDeps } from "./context.js";
import { followOf, newActivityId, tell } from "./messages.js";
import { type Relay, type RelayRow, relayOf, relayRows } from "./rows.js";

const MAX_RELAYS = 20;
const MAX_URL_LENGTH = 800;

export async function subscribe(
  deps: RelaysDeps,
  by: Moderator,
  typed: string,
  chosen?: RelayStyle,
): Promise<Relay> {
  const { db, ids, clock, delivery } = deps;
  await requireAdmin(db, by);
  const url = await checkAddress(deps, typed.trim());
  const style = chosen ?? (/\/inbox\/?$/.test(url) ? "mastodon" : "litepub");
  const address = style === "litepub" ? await findActor(deps, url) : { inbox: url, actor: null };

  return decide(deps, by, async ({ tx, record }) => {
    await tx.lock("relays");
    const rows = await relayRows(tx);
    const known = rows.find(({ inbox }) => inbox === address.inbox);
    if (known && known.style !== style)
      throw invalid(`url is the relay that is subscribed to as ${known.url}. Remove that first`);
    if (!known && rows.length >= MAX_RELAYS)
      throw invalid(`There is a limit of ${MAX_RELAYS} relays`);
    const relay: RelayRow = {
      id: known?.id ?? ids.next(),
      url,
      style,
      inbox: address.inbox,
      actor: address.actor ?? known?.actor ?? null,
      follow_uri: await newActivityId(deps),
      // A relay need not answer someone whom it has already.
      state: known?.state === "accepted" ? "accepted" : "pending",
      created_at: known?.created_at ?? clock.now(),
    };
    if (known) await delivery.ledger.forget(tx, [known.follow_uri]);
    await tx.query.deleteFrom("relays").where("id", "=", relay.id).execute();
    await tx.query.insertInto("relays").values(relay).execute();
    await tell(deps, tx, [relay.inbox], followOf(deps, relay));
    await record("relay.add", url, style);
    return relayOf(relay, null);
  });
}

export function unsubscribe(deps: RelaysDeps, by: Moderator, id: Id): Promise<void> {
  return decide(deps, by, async ({ tx, record }) => {
    const relay = await tx.query
      .deleteFrom("relays")
      .where("id", "=", id)
      .returningAll()
      .executeTakeFirst();
    if (!relay) throw notFound("Relay");
    await deps.delivery.ledger.forget(tx, [relay.follow_uri]);
    const follow = followOf(deps, relay);
    await tell(deps, tx, [relay.inbox], { type: "Undo", object: follow, to: follow.to });
    await record("relay.remove", relay.url);
  });
}

async function checkAddress(deps: RelaysDeps, text: string): Promise<string> {
  const url = isHttpUrl(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password || url.href.length > MAX_URL_LENGTH)
    throw invalid(
      `url must be a relay's address, like https://relay.example/inbox, not ${quoted(text)}`,
    );
  if (url.origin === deps.config.origin) throw invalid("url is this server's own");
  if (!deps.config.allowPrivateNetwork) checkPublicUrl(url);
  const { action } = await rulingFor(deps, deps.db, { host: url.host, domain: url.host });
  if (isCutOff(action))
    throw invalid(`url is on ${url.host}, with which this server does not federate`);
  return url.href;
}

async function findActor(deps: RelaysDeps, url: string): Promise<{ inbox: string; actor: string }> {
  try {
    const { id, inbox } = readActor(await deps.federation.transport.actor(url));
    return { actor: id, inbox: await checkAddress(deps, inbox) };
  } catch (error) {
    if (!(error instanceof KithError) || error.code === "database_unavailable") throw error;
    throw invalid(`url leads to no relay's actor, and does not end in /inbox: ${error.message}`);
  }
}
