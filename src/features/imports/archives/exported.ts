// What a member's archive holds: their own posts and profile, and of others' posts only the ids.

import { posix } from "node:path";
import { setImmediate } from "node:timers/promises";
import { withContext } from "../../../activitypub/engine/context.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { objectsOf } from "../../../activitypub/vocabulary/fields.js";
import { hasType } from "../../../activitypub/vocabulary/values.js";
import { isPublic } from "../../../activitypub/vocabulary/vocabulary.js";
import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Account } from "../../accounts/index.js";
import { attachmentDocument } from "../../media/index.js";
import {
  addressing,
  POST_COLUMNS,
  type Post,
  pollProperties,
  postOf,
  visibilityMeant,
} from "../../posts/index.js";
import type { ImportsDeps } from "../context.js";
import { BOOKMARKS, LIKES, MEDIA, OUTBOX, PINS } from "./names.js";

/** Puts the file that storage has under `key` in the archive. */
export type AddFile = (name: string, key: string) => void;

const POSTS_PER_PAGE = 50;
const MARKS_PER_PAGE = 1000;
/** So that the context has the terms that any post may use. */
const TERMS_USED = ["Emoji", "interactionPolicy", "canReply", "quote"];

export async function actorOf(
  { federation, media }: ImportsDeps,
  account: Account,
  addFile: AddFile,
): Promise<JsonObject> {
  function image(name: "avatar" | "header"): JsonObject | undefined {
    const url = account[`${name}Url`];
    const key = url && media.keyOf(url);
    const summary = account[`${name}Description`] || undefined;
    if (!key) return url ? { type: "Image", url, summary } : undefined;
    const file = name + posix.extname(key);
    addFile(file, key);
    return { type: "Image", url: file, summary };
  }
  return {
    // As anyone can fetch it, so with no key but the public ones.
    ...(await getOne(federation.store, account.uri)),
    "@context": withContext({ terms: TERMS_USED }, true)["@context"],
    // A suspended account's document shows none of this.
    name: account.displayName,
    summary: account.note,
    attachment: account.fields.map((field) => ({ type: "PropertyValue", ...field })),
    icon: image("avatar"),
    image: image("header"),
    outbox: OUTBOX,
    likes: LIKES,
    bookmarks: BOOKMARKS,
    featured: PINS,
  };
}

/** Oldest first. */
async function* pagesOf<Row extends { id: Id }>(
  read: (after: Id) => Promise<Row[]>,
): AsyncGenerator<Row[]> {
  for (let rows = await read("0"); rows.length > 0; rows = await read(String(rows.at(-1)?.id))) {
    yield rows;
    await setImmediate();
  }
}

export async function* markedBy(
  { db }: ImportsDeps,
  account: Account,
  table: "favourites" | "bookmarks" | "pins",
): AsyncGenerator<string[]> {
  const pages = pagesOf((after) =>
    db.query
      .selectFrom((eb) => eb.selectFrom(table).select(["id", "account_id", "post_id"]).as("mark"))
      .innerJoin("posts", "posts.id", "mark.post_id")
      .select(["mark.id", "posts.uri"])
      .where("mark.account_id", "=", account.id)
      .where("mark.id", ">", after)
      .orderBy("mark.id")
      .limit(MARKS_PER_PAGE)
      .execute(),
  );
  for await (const rows of pages) yield rows.map(({ uri }) => uri);
}

export async function* outboxOf(
  deps: ImportsDeps,
  account: Account,
  addFile: AddFile,
): AsyncGenerator<JsonObject[]> {
  const pages = pagesOf((after) =>
    deps.db.query
      .selectFrom("posts")
      .leftJoin("posts as boosted", "boosted.id", "posts.boost_of_id")
      .leftJoin("documents", "documents.uri", "posts.uri")
      .select([...POST_COLUMNS, "boosted.uri as boosted", "documents.document"])
      .where("posts.account_id", "=", account.id)
      .where("posts.id", ">", after)
      .orderBy("posts.id")
      .limit(POSTS_PER_PAGE)
      .execute(),
  );
  for await (const rows of pages) {
    const activities: JsonObject[] = [];
    for (const { boosted, document, ...row } of rows) {
      const post = postOf(row);
      const named = recipientsOf(document ?? {}, ["to", "cc"]).filter(
        (uri) => !isPublic(uri) && uri !== account.followersUrl,
      );
      const shared = {
        published: isoTime(post.createdAt),
        ...addressing(account, visibilityMeant(post), named),
      };
      const object = boosted ?? {
        ...noteOf(post, document ?? {}, deps.clock.now()),
        attributedTo: account.uri,
        ...shared,
        attachment: await attachmentsOf(deps, post, addFile),
      };
      const [id, type] = boosted ? [post.uri, "Announce"] : [`${post.uri}#create`, "Create"];
      activities.push({ id, type, actor: account.uri, ...shared, object });
    }
    yield activities;
  }
}

/** From the post as it is shown, since a client's document can embed anything. */
function noteOf(post: Post, document: JsonObject, now: number): JsonObject {
  const { content, language, poll, spoiler } = post;
  const polled = poll && pollProperties({ ...poll, hideTotals: false }, now);
  return {
    id: post.uri,
    type: poll ? "Question" : "Note",
    url: post.url,
    // By this mark of Mastodon's, a reader knows that the summary is plain text.
    atomUri: post.uri,
    summary: spoiler || null,
    sensitive: post.sensitive,
    inReplyTo: post.inReplyToUri,
    updated: post.editedAt ? isoTime(post.editedAt) : undefined,
    content,
    contentMap: language ? { [language]: content } : undefined,
    tag: objectsOf(document.tag).filter((tag) => hasType(tag, "Mention", "Hashtag", "Emoji")),
    ...Object.fromEntries(Object.entries(polled ?? {}).filter(([, value]) => value !== null)),
    quote: post.quote?.uri || undefined,
    interactionPolicy: document.interactionPolicy,
  };
}

/** One that is no upload of the author's keeps its URL. */
async function attachmentsOf(
  { db }: ImportsDeps,
  { id, attachments }: Post,
  addFile: AddFile,
): Promise<JsonObject[]> {
  if (attachments.length === 0) return [];
  const uploads = await db.query
    .selectFrom("media")
    .select(["id", "file_key", "preview_key"])
    .where("post_id", "=", id)
    .execute();
  return attachments.map((attachment) => {
    const upload = uploads.find((each) => each.id === attachment.id);
    if (!upload) return attachmentDocument(attachment);
    const packed = (style: string, key: string): string => {
      const name = `${MEDIA}/files/${upload.id}/${style}/${posix.basename(key)}`;
      addFile(name, key);
      return name;
    };
    const picture = attachment.kind === "image" ? null : upload.preview_key;
    return attachmentDocument({
      ...attachment,
      url: packed("original", upload.file_key),
      previewUrl: picture ? packed("small", picture) : undefined,
    });
  });
}
