import { sql } from "kysely";
import type { Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import { addHolders } from "../../delivery/index.js";
import type { Post } from "../post.js";

/** A server where someone boosted, answered or liked the post has a copy, and is owed what changes it. */
export async function noteSpreaders(tx: Transaction, author: Account, post: Post): Promise<void> {
  const { query } = tx;
  const reactors = query
    .selectFrom("posts")
    .select("account_id")
    .where((eb) => eb("boost_of_id", "=", post.id).or("in_reply_to_id", "=", post.id))
    .union(query.selectFrom("favourites").select("account_id").where("post_id", "=", post.id));
  const rows = await query
    .selectFrom(reactors.as("reactors"))
    .innerJoin("accounts", "accounts.id", "reactors.account_id")
    .select(sql<string | null>`min(coalesce(shared_inbox, inbox))`.as("inbox"))
    .where("accounts.local", "=", false)
    .groupBy("accounts.host")
    .execute();
  const inboxes = rows.flatMap(({ inbox }) => inbox ?? []);
  await addHolders(tx, { sender: author.uri, uri: post.uri }, inboxes);
}
