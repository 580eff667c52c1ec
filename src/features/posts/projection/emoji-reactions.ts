// Emoji reactions: Pleroma's EmojiReact, and the emoji on Misskey's Like.

import type { RawBuilder } from "kysely";
import { sql } from "kysely";
import { emojisOf } from "../../../activitypub/vocabulary/fields.js";
import { hasType, idOf, objectOf, textOf } from "../../../activitypub/vocabulary/values.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { toJson } from "../../../platform/database/columns.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { Tally } from "../../../platform/database/schema/posts.js";
import type { Account } from "../../accounts/index.js";
import { accountByUri } from "../../accounts/index.js";
import { permissionFor } from "../consent/rules.js";
import type { PostsContext } from "../context.js";
import { postByUri, postsByIds, visiblePosts } from "../find.js";
import type { Reaction } from "./reactions.js";

export const MAX_REACTIONS_EACH = 10;
const MAX_KINDS_SHOWN = 50;
const MAX_EMOJI_LENGTH = 32;
// biome-ignore lint/complexity/useRegexLiterals: the compiler's target has no `v` flag, though Node 20 does.
const WHOLE_EMOJI = new RegExp("^\\p{RGI_Emoji}$", "v");

export type Reacted = Pick<Tally, "name" | "url">;

/** In its full spelling, as keyboards differ over the selector that makes ❤ red. */
export function unicodeEmoji(text: string): string | undefined {
  if (text.length > MAX_EMOJI_LENGTH) return undefined;
  const bare = text.replaceAll("\uFE0F", "");
  const first = String.fromCodePoint(bare.codePointAt(0) ?? 0);
  return [text, bare, `${first}\uFE0F${bare.slice(first.length)}`, `${bare}\uFE0F`].find((each) =>
    WHOLE_EMOJI.test(each),
  );
}

/** What an app calls an emoji, as a tally names it. */
export function reactionName(given: string): string {
  return unicodeEmoji(given) ?? given.replace(/^:(.+):$/, "$1");
}

/** A custom one is named after the host of its picture, so that no server can swap another's. */
function reactedIn(
  { config }: PostsContext,
  activity: JsonObject,
  account: Account,
): Reacted | undefined {
  const text = (textOf(activity._misskey_reaction) ?? textOf(activity.content) ?? "").trim();
  const name = unicodeEmoji(text);
  if (name) return { name };
  const custom = emojisOf(activity).find(({ shortcode }) => text === `:${shortcode}:`);
  if (!custom || account.rejectMedia) return undefined;
  const { host, origin } = new URL(custom.url);
  return {
    name: origin === config.origin ? custom.shortcode : `${custom.shortcode}@${host}`,
    url: custom.url,
  };
}

export function projectEmojiReactions(context: PostsContext): void {
  const { inbox } = context.federation.engine;
  inbox.effect("EmojiReact", async (change, next) => {
    const outcome = await next(change);
    const {
      store: { tx },
      activity,
      actor,
    } = change;
    await tx.lock(idOf(activity.object) ?? "");
    const [account, post] = [
      await accountByUri(tx, actor),
      await postByUri(tx, idOf(activity.object)),
    ];
    if (outcome !== "applied" || !account || !post || post.boostOfId || post.awaiting)
      return outcome;
    if (
      (account.local || post.local) &&
      (await visiblePosts(tx, account.id, [post.id])).length === 0
    )
      return outcome;
    if ((await permissionFor(tx, post, "like", account)) === "denied") return outcome;
    if (await addReaction(context, { tx, account, post, activity }, activity.id ?? ""))
      await context.hooks.reacted.run(tx, post, account.id, { undone: false });
    return outcome;
  });
  inbox.effect("Undo", async (change, next) => {
    const {
      store: { tx },
      activity,
      actor,
      object,
    } = change;
    const outcome = await next(change);
    const undone = objectOf(activity.object)?.content
      ? objectOf(activity.object)
      : (object ?? objectOf(activity.object));
    const account =
      (!undone?.type || hasType(undone, "EmojiReact")) && (await accountByUri(tx, actor));
    if (!account) return outcome;
    const [post, reacted] = [
      await postByUri(tx, idOf(undone?.object)),
      undone && reactedIn(context, undone, account),
    ];
    // Not every server keeps the id of what it sent.
    const described =
      post && reacted && !change.repeat
        ? sql`(post_id = ${post.id} and name = ${reacted.name} and uri is not null)`
        : sql`1 = 0`;
    await removeReactions(
      context,
      tx,
      account.id,
      sql`(uri = ${idOf(activity.object) ?? ""} or ${described})`,
    );
    return outcome;
  });
}

/** `uri` is null for the emoji on a Like, which goes when that does. Says whether it is new. */
export async function addReaction(
  context: PostsContext,
  { tx, account, post, activity }: Reaction,
  uri: string | null,
): Promise<boolean> {
  const reacted = reactedIn(context, activity, account);
  if (!reacted || (await reactionsBy(tx, account.id, post.id)).length >= MAX_REACTIONS_EACH)
    return false;
  const id = context.ids.next();
  const stored = await tx.query
    .insertInto("reactions")
    .values({ id, post_id: post.id, account_id: account.id, uri, ...reacted })
    .onConflict((conflict) =>
      conflict.columns(["post_id", "account_id", "name"]).doUpdateSet({ uri }),
    )
    .returning("id")
    .executeTakeFirstOrThrow();
  if (stored.id === id) await tally(tx, post.id);
  return stored.id === id;
}

export async function removeReactions(
  context: PostsContext,
  tx: Transaction,
  accountId: Id,
  which: RawBuilder<boolean>,
): Promise<number> {
  const removed = await tx.query
    .deleteFrom("reactions")
    .where("account_id", "=", accountId)
    .where(which)
    .returning("post_id")
    .execute();
  for (const post of await postsByIds(tx, [...new Set(removed.map(({ post_id }) => post_id))])) {
    await tx.lock(post.uri);
    await tally(tx, post.id);
    if ((await reactionsBy(tx, accountId, post.id)).length === 0)
      await context.hooks.reacted.run(tx, post, accountId, { undone: true });
  }
  return removed.length;
}

export function reactionsBy(
  on: Queryable,
  accountId: Id,
  postId: Id,
): Promise<{ name: string; uri: string | null }[]> {
  return on.query
    .selectFrom("reactions")
    .select(["name", "uri"])
    .where("post_id", "=", postId)
    .where("account_id", "=", accountId)
    .execute();
}

/** Kept on the post, so that a timeline takes no statement for it. */
async function tally(tx: Transaction, postId: Id): Promise<void> {
  const rows = await tx.query
    .selectFrom("reactions")
    .select((eb) => [
      "name",
      eb.fn.min<string | null>("url").as("url"),
      eb.fn.countAll<number>().as("count"),
    ])
    .where("post_id", "=", postId)
    .groupBy("name")
    .orderBy("count", "desc")
    .orderBy((eb) => eb.fn.min("id"))
    .limit(MAX_KINDS_SHOWN)
    .execute();
  const reactions = rows.map(({ name, url, count }) => ({ name, url: url ?? undefined, count }));
  await tx.query
    .updateTable("posts")
    .set({ reactions: rows.length > 0 ? toJson(reactions) : null })
    .where("id", "=", postId)
    .execute();
}
