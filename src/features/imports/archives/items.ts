// What an archive's JSON says, as the items that its rows keep.

import { type Actor, readActor } from "../../../activitypub/vocabulary/actor.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { readPolicy, readQuote } from "../../../activitypub/vocabulary/consent.js";
import { httpIdOf, objectsOf, publishedOf } from "../../../activitypub/vocabulary/fields.js";
import { normalize } from "../../../activitypub/vocabulary/normalize.js";
import { readPost, visibilityOf } from "../../../activitypub/vocabulary/post.js";
import { hasType, objectOf, textOf, typeOf } from "../../../activitypub/vocabulary/values.js";
import { invalid, isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Json, JsonObject } from "../../../base/json.js";
import { quoted, storable, truncate } from "../../../base/text/excerpt.js";
import { textWithHandles } from "../../posts/index.js";
import type { ImportsDeps } from "../context.js";
import { findFile, readObject } from "./contents.js";
import { badArchive } from "./limits.js";
import { ACTOR, checkPath, nameOf } from "./names.js";

/** Attachments are named by paths, and the vocabulary reads only URLs. Nothing asks for these. */
const INSIDE = "https://archive.invalid/";

export type PostItem = ReturnType<typeof readCreate>;
export type MarkItem = ReturnType<typeof readMark> & Partial<ReturnType<typeof readAnnounce>>;
export type ProfileItem = ReturnType<typeof profileItems>[number];

/** Whose archive it is. */
export async function readOwner(deps: ImportsDeps, importId: Id): Promise<Actor> {
  const file = await findFile(deps, importId, ACTOR);
  if (!file) throw badArchive(`The archive has no ${ACTOR}`);
  const document = await readObject(file);
  try {
    return readActor({ ...document, icon: located(document.icon), image: located(document.image) });
  } catch (cause) {
    throw isFinal(cause) ? badArchive(`${ACTOR}: ${cause.message}`) : cause;
  }
}

/** Whether it is locked comes first, so that no post is ever open to more people than it was. */
export function profileItems(owner: Actor) {
  const { locked, name, summary, fields, discoverable, indexable } = owner;
  const image = (part: "avatar" | "header") => {
    const url = owner[part];
    return url ? [{ part, file: fileAt(url), description: owner[`${part}Description`] }] : [];
  };
  const typed = fields.map((field) => ({ ...field, value: textWithHandles(field.value, []) }));
  const text = <Changes>(part: "name" | "bio" | "fields", given: unknown, changes: Changes) =>
    given ? [{ part, changes }] : [];
  return [
    { part: "settings" as const, locked, discoverable, indexable, bot: owner.type === "Service" },
    ...text("name", name, { displayName: name }),
    ...text("bio", summary, { note: textWithHandles(summary, []) }),
    ...text("fields", fields.length, { fields: typed }),
    ...image("avatar"),
    ...image("header"),
  ];
}

export function readCreate(activity: JsonObject, owner: Actor) {
  if (!hasType(activity, "Create"))
    throw invalid(`It is of type ${quoted(typeOf(activity) ?? "")}, and not a post or a boost`);
  const given = objectOf(activity.object);
  if (!given) throw invalid("Its post is missing");
  if (given.localOnly === true)
    throw invalid("It was for its old server alone, and any other could fetch it from here");
  const attachment = objectsOf(given.attachment).map(located);
  const document = normalize({ ...given, attachment });
  const read = readPost(document);
  if (read.author !== owner.id) throw invalid("It is by someone other than the archive's owner");
  if (read.published === undefined) throw invalid("It has no date that can be read");
  const { id, html, contentWarning, sensitive, language, mentions, hashtags, emojis, poll } = read;
  return {
    ...{ id, html, contentWarning, sensitive, language, mentions, hashtags, emojis, poll },
    published: read.published,
    updated: read.updated,
    visibility: visibilityOf(read, owner.followers),
    inReplyTo: read.inReplyTo,
    answersOwn: isOwn(read.inReplyTo, owner),
    quote: readQuote(document)?.uri,
    policy: readPolicy(document, { uri: owner.id, followersUrl: owner.followers ?? null }),
    files: read.attachments.map(({ url, previewUrl, description, focus }) => ({
      name: fileAt(url),
      thumbnail: previewUrl && fileAt(previewUrl),
      description,
      focus,
    })),
  };
}

export function readAnnounce(activity: JsonObject, owner: Actor) {
  const document = normalize(activity);
  const createdAt = publishedOf(document);
  if (createdAt === undefined) throw invalid("It has no date that can be read");
  const audience = { to: recipientsOf(document, ["to"]), recipients: recipientsOf(document) };
  const boost = { createdAt, visibility: visibilityOf(audience, owner.followers) };
  return { ...readMark(document.object ?? null, owner), boost };
}

export function readMark(item: Json, owner: Actor): { url: string; own: boolean } {
  const url = httpIdOf(item);
  if (!url) throw invalid("It does not name a post by an HTTP URL");
  return { url, own: isOwn(url, owner) };
}

function isOwn(uri: string | undefined, owner: Actor): boolean {
  return uri?.startsWith(`${owner.id}/`) ?? false;
}

function located(file: Json | undefined): Json {
  const object = objectOf(file);
  const path = textOf(object?.url);
  if (!object || path === undefined) return object ?? null;
  const icon = objectOf(object.icon);
  return {
    ...object,
    url: `${INSIDE}?${new URLSearchParams({ path })}`,
    icon: icon ? located({ url: icon.url }) : null,
  };
}

/** The name in the archive, or else what was written in its place. */
function fileAt(url: string): string {
  const path = url.startsWith(INSIDE) ? (new URL(url).searchParams.get("path") ?? "") : url;
  checkPath(path.replace(/^\/+/, ""));
  return nameOf(path) ?? truncate(storable(path), 200);
}
