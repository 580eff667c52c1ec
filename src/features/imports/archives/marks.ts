// Boosts, likes, bookmarks and pins: the items that name a post.

import { SECOND } from "../../../base/clock.js";
import { invalid, notFound } from "../../../base/errors.js";
import type { Transaction } from "../../../platform/database/database.js";
import { addBookmark, type Post, postByUri, requirePost } from "../../posts/index.js";
import type { Ask, Ready } from "../kinds/kind.js";
import { ownPostFor } from "./copies.js";
import type { MarkItem } from "./items.js";
import { refuseIfCleanedUp, settled, type Turn } from "./turn.js";

export async function prepareMark(turn: Turn, item: MarkItem, ask: Ask): Promise<Ready> {
  const { deps, record, account } = turn;
  const { db, posts } = deps;
  const { url, own, boost } = item;
  if (boost) await refuseIfCleanedUp(turn, boost);
  let known = (await ownPostFor(db, account, url)) ?? (own ? undefined : await postByUri(db, url));
  // Thousands of fetches would keep the member waiting for hours.
  if (!known && record.dry_run) return settled("added");
  if (!known && !own) known = await ask(url, () => posts.past.fetch(account, url));

  return {
    async change(tx) {
      // One's own may have come with the rows just before.
      const found = known ?? (await ownPostFor(tx, account, url));
      if (!found) throw own ? invalid("That post of yours is not here") : notFound("Post");
      await tx.lock(`reactions ${account.id}`);
      await tx.lock(found.uri);
      const post = await requirePost(tx, account.id, found.boostOfId ?? found.id);
      return (await mark(turn, tx, post, item)) ? "added" : "unchanged";
    },
  };
}

function mark(
  { deps: { posts, ids, clock }, row: { kind }, account }: Turn,
  tx: Transaction,
  post: Post,
  { boost }: MarkItem,
): Promise<boolean> {
  if (boost) {
    const createdAt = Math.min(boost.createdAt, clock.now() - SECOND);
    return posts.past.boost(tx, account, post, { ...boost, createdAt });
  }
  if (kind === "bookmark") return addBookmark(tx, ids, account.id, post.id);
  return posts.past[kind === "pin" ? "pin" : "favourite"](tx, account, post);
}
