// Posts are stored in their plainest form, and given the one that other servers read as they leave.
import { isJsonObject, type Json, type JsonObject, mapItems } from "../../base/json.js";
import { hasType, sameOrigin } from "../vocabulary/values.js";
import { unambiguousSummary } from "../vocabulary/warning.js";

/** One of our documents: a post, an activity that carries one, or a page of those. */
export function outgoing(given: JsonObject): JsonObject {
  const document = withReadableWarnings(given);
  const { object } = document;
  if (!isJsonObject(object) || !sameOrigin(object.id, document.id)) return withReplies(document);
  const post = withReplies(object);
  return { ...document, object: hasType(document, "Update") ? withReactions(post) : post };
}

/** A post's `replies`, with a first page that leads to the whole collection. */
export function embeddedReplies(id: string, orderedItems: Json[]): JsonObject {
  const next = `${id}?page=true`;
  const first = { type: "OrderedCollectionPage", partOf: id, orderedItems, next };
  return { id, type: "OrderedCollection", first };
}

function withReadableWarnings(document: JsonObject): JsonObject {
  const visit = (value: Json): Json => {
    if (Array.isArray(value)) return mapItems(value, visit);
    const ours = isJsonObject(value) && sameOrigin(value.id, document.id);
    return ours ? withReadableWarnings(value) : value;
  };
  const result = { ...document };
  if (document.object) result.object = visit(document.object);
  if (document.orderedItems) result.orderedItems = visit(document.orderedItems);
  if (hasType(document, "Note", "Question") && typeof document.summary === "string")
    result.summary = unambiguousSummary(document.summary);
  return result;
}

/** GoToSocial starts only from an embedded page. */
function withReplies(post: JsonObject): JsonObject {
  const id = `${post.id}/replies`;
  return post.replies === id ? { ...post, replies: embeddedReplies(id, []) } : post;
}

/** Pleroma refuses an edit whose `likes` is a bare URL. */
function withReactions(post: JsonObject): JsonObject {
  const result = { ...post };
  for (const name of ["likes", "shares"]) {
    const id = `${post.id}/${name}`;
    if (post[name] === id) result[name] = { id, type: "OrderedCollection" };
  }
  return result;
}
