import { authorOf } from "../../../activitypub/engine/documents.js";
import { MAX_RECIPIENTS } from "../../../activitypub/engine/outbox/prepare.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { normalize } from "../../../activitypub/vocabulary/normalize.js";
import { idOf, objectOf, typeOf } from "../../../activitypub/vocabulary/values.js";
import { isActor, isCollection, PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import { isFinal, KithError, notFound } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { truncate } from "../../../base/text/excerpt.js";
import type { Account } from "../../accounts/index.js";
import type { PostsContext } from "../context.js";
import { postByUri, requireOriginal } from "../find.js";
import { type Obstacles, obstaclesTo } from "./recipients.js";
import { refuseUnreached, type Unreached } from "./unreached.js";

/** As many as a text may mention. Any more are looked up afterwards, and show in the deliveries. */
const MAX_LOOKED_UP = 50;

/** Refuses at the outbox what the API refuses: a reply out of turn, or a direct post that cannot arrive. */
export async function checkPosted(
  context: PostsContext,
  author: Account,
  activity: JsonObject,
): Promise<void> {
  const { db, federation } = context;
  const [type, object] = [typeOf(activity), objectOf(activity.object)];
  if (!object || (type !== "Create" && type !== "Update") || isCollection(object)) return;

  const before = type === "Update" ? await getOne(federation.store, idOf(object)) : undefined;
  const parentUri = idOf(object.inReplyTo);
  const parent = parentUri === idOf(before?.inReplyTo) ? undefined : await postByUri(db, parentUri);
  if (parent) await requireOriginal(db, author.id, parent.id);

  const after = before ? { ...before, ...object } : object;
  const audience = [...recipientsOf(activity), ...recipientsOf(after)];
  const direct = !audience.includes(PUBLIC) && !audience.includes(`${author.uri}/followers`);
  // An edit is not refused for someone who has gone since.
  const earlier = new Set(recipientsOf(before ?? {}));
  const named = [...new Set(audience)].filter((uri) => !earlier.has(uri));
  const foreign =
    type === "Update" && (!before || isActor(before) || authorOf(before) !== author.uri);
  if (!direct || foreign || named.length > MAX_RECIPIENTS) return;
  const obstacles = (): Promise<Obstacles> => obstaclesTo(context, federation.store, author, named);
  const { unknown } = await obstacles();
  const lookups = unknown.slice(0, MAX_LOOKED_UP).map((uri) => unresolved(context, author, uri));
  refuseUnreached((await Promise.all(lookups)).flat());
  // Again, as those who were unknown may turn out to be cut off.
  refuseUnreached((await obstacles()).unreached);
}

/** Nothing if it is an actor or a collection, or if its server is only down: delivery waits for that. */
async function unresolved(
  { config, federation: { store, transport } }: PostsContext,
  author: Account,
  uri: string,
): Promise<Unreached[]> {
  try {
    if (uri.startsWith(`${config.origin}/`)) {
      const owned = uri.startsWith(`${author.uri}/`) || isActor(await getOne(store, uri));
      if (!owned) throw notFound("Account");
    } else {
      await transport.actor(uri, author.uri).catch(async (error) => {
        if (!isFinal(error) || !isCollection(normalize(await transport.fetch(uri, author.uri))))
          throw error;
      });
    }
    return [];
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    return error.retryable
      ? []
      : [{ recipient: truncate(uri, 200), server: "", reason: error.message }];
  }
}
