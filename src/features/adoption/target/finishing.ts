// What can be worked out only once all the rows are here.
import { sql } from "kysely";
import { copyRulings } from "../../moderation/index.js";
import { storeVapidKeys } from "../../notifications/index.js";
import type { Work } from "../batch.js";
import type { Scene } from "../context.js";
import { storeServerDefaults } from "../steps/server.js";

const OPEN = "visibility in ('public', 'unlisted')";

/** Mastodon's own counts drift, and one that is too low would go below zero here. */
const raise = (counter: string, column: string, rows: string): string => `
  update posts set ${counter} = counted.total
  from (select ${column} as post_id, count(*) as total from ${rows} group by ${column}) as counted
  where posts.id = counted.post_id and posts.${counter} < counted.total`;

/** Until now, `unseen_…` has held all that Mastodon counted for a remote account. */
const countFollows = (counter: string, column: string): string => `
  update account_stats set ${counter} = counted.total, unseen_${counter} =
    case when unseen_${counter} > counted.total then unseen_${counter} - counted.total else 0 end
  from (select ${column} as account_id, count(*) as total from follows where accepted group by ${column}) as counted
  where account_stats.account_id = counted.account_id`;

const STATEMENTS = [
  // A reply can have a lower id than its parent, and so come first.
  `update posts set in_reply_to_id = (select id from posts parent where parent.uri = posts.in_reply_to_uri)
    where in_reply_to_uri is not null and in_reply_to_id is null`,
  `update accounts set awaited_successor = null,
    moved_to_id = (select id from accounts successor where successor.uri = accounts.awaited_successor)
    where awaited_successor is not null`,
  `insert into collection_items (collection, item, added_at)
    select accounts.uri || '/outbox',
      case when boost_of_id is null then posts.uri || '/activity' else posts.uri end, posts.created_at
    from accounts cross join posts where accounts.local and posts.account_id = accounts.id
    order by accounts.id, posts.id`,
  raise("replies_count", "in_reply_to_id", `posts where in_reply_to_id is not null and ${OPEN}`),
  raise("boosts_count", "boost_of_id", "posts where boost_of_id is not null"),
  raise("favourites_count", "post_id", "favourites"),
  raise(
    "quotes_count",
    "target_id",
    `consents join posts on posts.id = post_id where state = 'accepted' and ${OPEN}`,
  ),
  countFollows("followers", "followed_id"),
  countFollows("following", "follower_id"),
  `update account_stats set posts = counted.total, last_post_at = counted.last
    from (select account_id, count(*) as total, max(created_at) as last from posts
      where visibility != 'direct' group by account_id) as counted
    where account_stats.account_id = counted.account_id`,
  // Home is then read from those whom a member follows, until new posts have filled their feed.
  `insert into feed_horizons (account_id, post_id)
    select account_id, coalesce((select max(id) from posts), 0) from users`,
  "analyze",
];

export function finishing(scene: Scene): Work {
  const { environment } = scene;
  return async (tx, platform) => {
    await storeServerDefaults(tx, platform, scene);
    if (environment.vapid) await storeVapidKeys(tx, environment.vapid);
    await copyRulings(platform, tx);
    for (const statement of STATEMENTS) await sql.raw(statement).execute(tx.query);
  };
}
