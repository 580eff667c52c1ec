// The addressing of whatever a local account creates or changes, by any way in.

import { ACTOR_COLLECTIONS, OBJECT_COLLECTIONS } from "../../../activitypub/engine/collections.js";
import type { Effect, Outcome } from "../../../activitypub/engine/handlers.js";
import { getBounded } from "../../../activitypub/engine/loading.js";
import type { Change } from "../../../activitypub/engine/steps.js";
import type { StoreReader } from "../../../activitypub/engine/store.js";
import { ADDRESSING, recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { MAX_LIST_LENGTH } from "../../../activitypub/vocabulary/fields.js";
import {
  hasType,
  idOf,
  isHttpUrl,
  listOf,
  objectOf,
} from "../../../activitypub/vocabulary/values.js";
import { isActor, isCollection, PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import { isJsonObject, type Json, type JsonObject } from "../../../base/json.js";
import { truncate } from "../../../base/text/excerpt.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { type Account, accountByUri, accountsByUris } from "../../accounts/index.js";
import type { SqlWriter } from "../../federation/index.js";
import type { PostsContext } from "../context.js";
import { postByUri } from "../find.js";
import {
  BLOCKED,
  blockedAmong,
  recordUnreached,
  type Unreached,
  unreachedAccount,
} from "./unreached.js";

const NOWHERE = "it is not the id of an actor or a collection";
const BUILT_IN_COLLECTION = new RegExp(
  `/(?:${[...ACTOR_COLLECTIONS, ...OBJECT_COLLECTIONS].join("|")})$`,
);

export interface Obstacles {
  /** The ids that the author blocks. */
  blocked: Set<string>;
  /** With those who are cut off, and the ids that lead nowhere. */
  unreached: Unreached[];
  /** The URLs that belong to no known account. */
  unknown: string[];
}

/** What is known to stand between an author and these recipients. */
export async function obstaclesTo(
  { federation, config }: PostsContext,
  store: StoreReader,
  author: Account,
  uris: string[],
): Promise<Obstacles> {
  const on = federation.store.connectionOf(store);
  const known = await accountsByUris(on, uris);
  const blocked = await blockedAmong(on, author.id, known);
  const knownUris = new Set(known.map(({ uri }) => uri));
  const others = uris.filter((uri) => !knownUris.has(uri));
  const ours = others.filter((uri) => uri.startsWith(`${config.origin}/`));
  const nowhere = new Set([
    ...others.filter((uri) => !isHttpUrl(uri)),
    ...(await absent(store, ours)),
  ]);
  const strangers = others.filter((uri) => !nowhere.has(uri));
  const barred = await onBlockedDomains(on, author, strangers);
  return {
    blocked: new Set([...blocked.map(({ uri }) => uri), ...barred]),
    unreached: [
      ...known.flatMap((each) =>
        unreachedAccount(each, blocked.includes(each) ? BLOCKED : undefined),
      ),
      ...barred.map((uri) => ({ recipient: uri, server: new URL(uri).host, reason: BLOCKED })),
      ...[...nowhere].map((uri) => ({
        recipient: truncate(uri, 200),
        server: author.host,
        reason: NOWHERE,
      })),
    ],
    unknown: strangers.filter((uri) => !barred.includes(uri)),
  };
}

/** Those of some local ids that are neither an actor's nor a collection's. */
async function absent(store: StoreReader, ids: string[]): Promise<string[]> {
  const parentOf = (id: string): string => id.replace(BUILT_IN_COLLECTION, "");
  const { documents, rest } = await getBounded(store, [...new Set(ids.map(parentOf))], isActor);
  const found = new Map(documents.map((document) => [document.id, document]));
  return ids.filter((id) => {
    const document = found.get(parentOf(id));
    if (!document) return !rest.includes(parentOf(id));
    if (document.id === id) return !isActor(document) && !isCollection(document);
    return document[id.slice(document.id.length + 1)] !== id;
  });
}

async function onBlockedDomains(on: Queryable, author: Account, uris: string[]): Promise<string[]> {
  if (uris.length === 0) return [];
  const hosts = uris.map((uri) => new URL(uri).host);
  const rows = await on.query
    .selectFrom("domain_blocks")
    .select("domain")
    .where("account_id", "=", author.id)
    .where(oneOf("domain", hosts))
    .execute();
  return uris.filter((_, index) => rows.some(({ domain }) => domain === hosts[index]));
}

/** Takes those whom the author blocks out of a post, and notes all whom it will not reach. */
export function governAddressing(context: PostsContext): void {
  const {
    db,
    federation: { engine },
  } = context;
  for (const type of ["Create", "Update"])
    engine.outbox.effect(type, (change, next) => readdress(context, change, next));

  engine.step("unreachable", async (input, next) => {
    const { delivery, recipient, reason } = input;
    const named = [...delivery.recipients, ...delivery.blind].includes(recipient);
    if (named && (delivery.type === "Create" || delivery.type === "Update")) {
      await db.transaction(async (tx) => {
        await tx.lock(delivery.objectId ?? "");
        const post = await postByUri(tx, delivery.objectId);
        const server = new URL(recipient).host;
        if (post?.local) await recordUnreached(tx, post.id, [{ recipient, server, reason }]);
      });
    }
    return next(input);
  });
}

async function readdress(
  context: PostsContext,
  change: Change<SqlWriter>,
  next: Effect<SqlWriter>,
): Promise<Outcome> {
  const { store, activity, actor, type } = change;
  const given = objectOf(activity.object);
  if (!given || isActor(change.object)) return next(change);
  const whole = type === "Update" ? { ...change.object, ...given } : given;
  const mentioned = listOf(whole.tag).flatMap(mentionedBy).slice(0, MAX_LIST_LENGTH);
  const named = [
    ...new Set([...recipientsOf(activity), ...recipientsOf(whole), ...mentioned]),
  ].filter((uri) => uri !== PUBLIC && uri !== `${actor}/followers`);
  const author = named.length > 0 ? await accountByUri(store.tx, actor) : undefined;
  if (!author) return next(change);

  const { blocked, unreached } = await obstaclesTo(context, store, author, named);
  if (blocked.size > 0) {
    const object = { ...given, ...without(blocked, whole) };
    Object.assign(activity, without(blocked, activity), { object });
    if (type === "Create") change.object = object;
  }
  const outcome = await next(change);
  const post = unreached.length > 0 ? await postByUri(store.tx, idOf(given)) : undefined;
  if (post) await recordUnreached(store.tx, post.id, unreached);
  return outcome;
}

function mentionedBy(tag: Json): string[] {
  const href = isJsonObject(tag) && hasType(tag, "Mention") && idOf(tag.href ?? tag.id);
  return href ? [href] : [];
}

/** The properties of a document that name one of these, as they are to be. */
function without(blocked: Set<string>, document: JsonObject): JsonObject {
  const changed: JsonObject = {};
  for (const field of [...ADDRESSING, "tag"]) {
    const entries = listOf(document[field]);
    const idIn = (entry: Json): string =>
      (field === "tag" ? mentionedBy(entry)[0] : idOf(entry)) ?? "";
    const kept = entries.filter((entry) => !blocked.has(idIn(entry)));
    if (kept.length < entries.length) changed[field] = kept;
  }
  return changed;
}
