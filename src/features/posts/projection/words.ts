// The words and hashtags under which a post is found.

import type { Id } from "../../../base/ids.js";
import { sanitizedToText } from "../../../base/text/html.js";
import { hashtagKey } from "../../../base/text/words.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import { statement } from "../../../platform/database/database.js";
import { indexText } from "../../../platform/database/full-text.js";
import { postsByIds } from "../find.js";
import type { Post, PostBody } from "../post.js";

const insertTag = statement<{ postId: Id; tag: string }>()((query, { postId, tag }) =>
  query.insertInto("post_tags").values({ post_id: postId, tag }),
);

export async function indexPost(tx: Transaction, post: Post): Promise<void> {
  const postId = post.id;
  for (const tag of tagKeysOf(post)) await tx.write(insertTag, { postId, tag });
  await indexText(tx, postId, textOf(post));
}

export async function reindexPost(tx: Transaction, post: Post): Promise<void> {
  await tx.query.deleteFrom("post_tags").where("post_id", "=", post.id).execute();
  await indexPost(tx, post);
}

export function tagKeysOf({ tags }: PostBody): string[] {
  return [...new Set(tags.map(hashtagKey))];
}

/** Everything that a post says, as plain text: for search, and for keyword filters. */
export function textOf({ spoiler, content, attachments, poll }: PostBody): string {
  const labels = [
    ...attachments.map((a) => a.description),
    ...(poll?.options ?? []).map((o) => o.title),
  ];
  return [spoiler, sanitizedToText(content), ...labels].filter(Boolean).join("\n\n");
}

/** Each key as the post beside it spells it. */
export async function spellTags(
  on: Queryable,
  uses: { tag: string; postId: Id }[],
): Promise<string[]> {
  const posts = await postsByIds(
    on,
    uses.map(({ postId }) => postId),
  );
  return uses.map(({ tag, postId }) => {
    const names = posts.find(({ id }) => id === postId)?.tags;
    return names?.find((name) => hashtagKey(name) === tag) ?? tag;
  });
}
