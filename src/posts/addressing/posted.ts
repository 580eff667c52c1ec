import type { Account } from "../../accounts/account.js";
import { recipientsOf } from "../../activitystreams/addressing.js";
import { normalize } from "../../activitystreams/normalize.js";
import { idOf, isHttpUrl, objectOf, typeOf } from "../../activitystreams/values.js";
import { isActor, isCollection, PUBLIC } from "../../activitystreams/vocabulary.js";
import { invalid, isFinal, KithError, notFound } from "../../core/errors.js";
import type { JsonObject } from "../../core/json.js";
import { MAX_RECIPIENTS } from "../../protocol/outbox/prepare.js";
import { getOne } from "../../protocol/store.js";
import { truncate } from "../../text/excerpt.js";
import type { PostsContext } from "../context.js";
import { postByUri, requireOriginal } from "../find.js";
import { obstaclesTo } from "./recipients.js";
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

  const named = [...new Set([...recipientsOf(activity), ...recipientsOf(object)])];
  const direct = !named.includes(PUBLIC) && !named.includes(`${author.uri}/followers`);
  if (type !== "Create" || !direct || named.length > MAX_RECIPIENTS) return;
  const { unknown } = await obstaclesTo(db, author, named);
  const lookups = unknown.slice(0, MAX_LOOKED_UP).map((uri) => unresolved(context, author, uri));
  refuseUnreached((await Promise.all(lookups)).flat());
  // Again, as those who were unknown may turn out to be cut off.
  refuseUnreached((await obstaclesTo(db, author, named)).unreached);
}

/** Nothing if it is an actor or a collection, or if its server is only down: delivery waits for that. */
async function unresolved(
  { config, federation: { store, transport } }: PostsContext,
  author: Account,
  uri: string,
): Promise<Unreached[]> {
  try {
    if (!isHttpUrl(uri)) throw invalid("it is not the URL of an actor");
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
