import { sql } from "kysely";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import { addHolders, holdersOf } from "../../delivery/index.js";
import type { Post } from "../post.js";
import { isOpen } from "../post.js";

/** A server where someone boosted, answered, quoted or reacted to the post has a copy, and is owed what changes it. */
export async function noteSpreaders(tx: Transaction, author: Account, post: Post): Promise<void> {
  const { query } = tx;
  const reactors = query
    .selectFrom("posts")
    .select("account_id")
    .where((eb) => eb("boost_of_id", "=", post.id).or("in_reply_to_id", "=", post.id))
    .union(query.selectFrom("favourites").select("account_id").where("post_id", "=", post.id))
    .union(query.selectFrom("reactions").select("account_id").where("post_id", "=", post.id))
    .union(
      query
        .selectFrom("consents")
        .select("account_id")
        .where("target_id", "=", post.id)
        .where("state", "=", "accepted"),
    );
  const rows = await query
    .selectFrom(reactors.as("reactors"))
    .innerJoin("accounts", "accounts.id", "reactors.account_id")
    .select(sql<string | null>`min(coalesce(shared_inbox, inbox))`.as("inbox"))
    .where("accounts.local", "=", false)
    .groupBy("accounts.host")
    .execute();
  const inboxes = rows.flatMap(({ inbox }) => inbox ?? []);
  // So has any that was sent a member's quote of it.
  for (const quote of isOpen(post) ? await membersQuotes(tx, post.uri) : [])
    inboxes.push(...(await holdersOf(tx, quote)));
  await addHolders(tx, { sender: author.uri, uri: post.uri }, inboxes);
}

export function membersQuotes(
  on: Queryable,
  quotedUri: string,
): Promise<{ sender: string; uri: string }[]> {
  return on.query
    .selectFrom("posts as quoted")
    .innerJoin("consents", "consents.target_id", "quoted.id")
    .innerJoin("posts", "posts.id", "consents.post_id")
    .innerJoin("accounts", "accounts.id", "posts.account_id")
    .select(["accounts.uri as sender", "posts.uri"])
    .where("quoted.uri", "=", quotedUri)
    .where(
      sql<boolean>`quoted.visibility in ('public', 'unlisted') and kind = 'quote' and state = 'accepted' and posts.local`,
    )
    .execute();
}
