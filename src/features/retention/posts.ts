import { type RawBuilder, sql } from "kysely";
import { firstIdAt } from "../../base/ids.js";
import { oneOf } from "../../platform/database/lists.js";
import { POST_COLUMNS, postOf } from "../posts/index.js";
import { deleteDocuments, startsWith } from "./documents.js";
import { BATCH_SIZE, cursorAfter, LOCK_ROWS, type Sweep } from "./sweep.js";

const MARKED_BY_MEMBERS = ["favourites", "bookmarks", "poll_votes", "reactions"];
const MARKED_BY_ANYONE = ["report_posts", "filter_posts"];

/** Remote posts that nobody here has touched, each with its document and its remote boosts. */
export const sweepPosts: Sweep = async ({ tx, after, cutoff, config, posts }) => {
  const old = await tx.query
    .selectFrom("posts")
    .select("id")
    .where("id", ">", after)
    .where("id", "<", firstIdAt(cutoff))
    .orderBy("id")
    .limit(BATCH_SIZE)
    .execute();
  const ids = old.map(({ id }) => id);
  const prunable = tx.query
    .selectFrom("posts")
    .where(oneOf("posts.id", ids))
    .where("local", "=", false)
    .where("boost_of_id", "is", null)
    .where((eb) => eb.not(eb.or(reasonsToKeep(cutoff, `${config.origin}/`))));
  const locked = await prunable.select("id").modifyEnd(LOCK_ROWS).execute();
  const rows = locked.length > 0 ? await prunable.select(POST_COLUMNS).execute() : [];
  for (const row of rows) await posts.remove(tx, postOf(row));
  await deleteDocuments(
    tx,
    rows.map(({ uri }) => uri),
  );
  return { pruned: rows.length, next: cursorAfter(old) };
};

function reasonsToKeep(cutoff: number, ours: string): RawBuilder<boolean>[] {
  const recent = firstIdAt(cutoff);
  const followedHere = (account: string): RawBuilder<boolean> =>
    sql`exists (select 1 from follows where followed_id = ${sql.ref(account)} and local_follower and accepted)`;
  return [
    // An old post that was fetched lately has an id of its own time.
    sql`documents where documents.uri = posts.uri and stored_at >= ${cutoff}`,
    sql`posts boost where boost.boost_of_id = posts.id and (boost.local or boost.id >= ${recent})`,
    sql`posts reply where reply.in_reply_to_id = posts.id and (reply.local or reply.id >= ${recent})`,
    sql`consents join posts quoting on quoting.id = consents.post_id
      where consents.target_id = posts.id and (quoting.local or quoting.id >= ${recent})`,
    // A member may yet want to revoke it.
    sql`consents join users on users.account_id = consents.owner_id where consents.post_id = posts.id and state = 'accepted'`,
    // A conversation that a member began or joined is kept whole.
    sql`posts root where root.id = posts.thread_id and root.local`,
    sql`posts own where own.thread_id = posts.thread_id
      and own.local and own.in_reply_to_uri is not null`,
    sql`thread_mutes where thread_mutes.thread_id = posts.thread_id`,
    // Anyone can pin their own post, so a member must follow them or have looked at their pins.
    sql`pins where post_id = posts.id and (
      ${followedHere("pins.account_id")}
      or exists (select 1 from pin_fetches where account_id = pins.account_id and fetched_at >= ${cutoff}))`,
    // Anyone can copy a member in without its ever being told, so then someone must follow them.
    sql`post_recipients named join users on users.account_id = named.account_id
      where named.post_id = posts.id
      and (mentioned or posts.visibility = 'direct' or ${followedHere("posts.account_id")})`,
    // A member has added it to a collection.
    sql`collection_items where item = posts.uri and ${startsWith("collection", ours)}
      and collection not like '%/inbox' and collection not like '%/replies'`,
    ...MARKED_BY_ANYONE.map((table) => sql`${sql.table(table)} where post_id = posts.id`),
    ...MARKED_BY_MEMBERS.map(
      (table) => sql`${sql.table(table)} mark join users on users.account_id = mark.account_id
        where mark.post_id = posts.id`,
    ),
  ].map((rows) => sql<boolean>`exists (select 1 from ${rows})`);
}
