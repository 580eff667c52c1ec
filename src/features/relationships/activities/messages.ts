import type { Document } from "../../../activitypub/engine/store.js";
import { idsOf } from "../../../activitypub/vocabulary/values.js";
import type { Json, JsonObject } from "../../../base/json.js";
import type { FollowRow } from "../rows.js";
import { type Pair, reversed } from "../work.js";
import { nextSequence, SEQUENCE, type Topic } from "./sequence.js";

// A local party gets these in its inbox, for its clients to see. Only a remote one is sent anything.

/** Returns the Follow's id. */
export async function sendFollow(pair: Pair, id?: string): Promise<string> {
  return send(pair, "follow", { id, type: "Follow", object: pair.target.uri });
}

/** A Follow that is sent again needs an id of its own, as servers drop an id that they have seen. */
export function resentId(uri: string, resends: number): string {
  return `${firstId(uri)}-${resends}`;
}

/** The id that a local Follow had before it was sent again. One that Mastodon made ends in a UUID. */
export function firstId(uri: string): string {
  return uri.replace(/(\/(?:\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}))-\d+$/, "$1");
}

/** The ids under which a local Follow has been sent: those that a server is likeliest to hold. */
export function sentIds({ uri, resends }: FollowRow): string[] {
  if (uri === null) return [];
  const turns = [0, 1, resends - 1, resends].filter((turn) => turn >= 0 && turn <= resends);
  return [...new Set([uri, ...turns.map((turn) => (turn ? resentId(uri, turn) : firstId(uri)))])];
}

/** Some servers undo only the id that they hold, and nothing says which that is. */
export async function withdrawFollow(pair: Pair, follow: FollowRow): Promise<void> {
  for (const uri of follow.uri ? sentIds(follow) : [null]) await sendUndoFollow(pair, uri);
}

export async function sendUndoFollow(pair: Pair, uri: string | null): Promise<void> {
  await send(pair, "follow", { type: "Undo", object: describe(pair, "Follow", uri) });
}

export type Answer = "Accept" | "Reject";

/** From the pair's target, about the source's Follow. `sendAnswer` decides when. */
export async function sendAnswerNow(pair: Pair, type: Answer, uri: string | null): Promise<void> {
  await send(reversed(pair), "answer", { type, object: describe(pair, "Follow", uri) });
}

/** Returns the Block's id, if one is sent. A repeat keeps its `id`, which its Undo has to name. */
export async function sendBlock(pair: Pair, id?: string): Promise<string | undefined> {
  if (pair.target.local || !pair.work.config.federateBlocks) return undefined;
  return send(pair, "block", { id, type: "Block", object: pair.target.uri });
}

export async function sendUndoBlock(pair: Pair, uri: string): Promise<void> {
  await send(pair, "block", { type: "Undo", object: describe(pair, "Block", uri) });
}

function describe({ source, target }: Pair, type: string, id: string | null): JsonObject {
  return { id: id ?? undefined, type, actor: source.uri, object: target.uri };
}

async function send(
  pair: Pair,
  topic: Topic,
  parts: { id?: string; type: string; object: Json },
): Promise<string> {
  const { work, source, target } = pair;
  const { engine, store } = work.federation;
  const { type, object } = parts;
  const posted =
    !parts.id && work.posted?.type === type && work.posted.actor === source.uri && work.posted;
  if (posted) work.posted = undefined;

  const made = {
    type,
    actor: source.uri,
    object,
    to: [...new Set([target.uri, ...idsOf(posted ? posted.to : [])])],
    [SEQUENCE]: target.local ? undefined : await nextSequence(pair, topic),
  };
  const id = parts.id ?? (await engine.steps.newId({ actor: source.uri, kind: "activities" }));
  const activity: Document = posted ? Object.assign(posted, made) : { id, ...made };
  // A repeat goes to the end of its lane, with a new sequence number.
  if (parts.id) await work.delivery.ledger.forget(work.tx, [parts.id]);
  const writer = store.within(work.tx);
  await engine.sendWithin(writer, activity);
  if (!posted) {
    const change = { store: writer, activity, type, actor: source.uri, recipients: [] };
    await engine.steps.notify({ ...change, local: true, repeat: false, box: "outbox" });
  }
  if (!target.local) {
    work.queued.push({ id: activity.id, type });
    work.tx.afterCommit(() => work.countQueued(type));
  }
  return activity.id;
}
