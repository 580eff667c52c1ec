import type { Queryable } from "../../../platform/database/database.js";
import type { Post } from "../post.js";

/** With those that the post names, it stays within an activity's limit of recipients. */
const MAX_SERVERS = 900;

/** Someone on each server that boosted, answered or liked the post, and so holds a copy of it. */
export async function spreaders({ query }: Queryable, { id }: Post): Promise<string[]> {
  const reactors = query
    .selectFrom("posts")
    .select("account_id")
    .where((eb) => eb("boost_of_id", "=", id).or("in_reply_to_id", "=", id))
    .union(query.selectFrom("favourites").select("account_id").where("post_id", "=", id));
  const rows = await query
    .selectFrom(reactors.as("reactors"))
    .innerJoin("accounts", "accounts.id", "reactors.account_id")
    .select((eb) => eb.fn.min("accounts.uri").as("uri"))
    .where("accounts.local", "=", false)
    .groupBy("accounts.host")
    .limit(MAX_SERVERS)
    .execute();
  return rows.map(({ uri }) => uri);
}
