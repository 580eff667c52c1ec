import { sql } from "kysely";
import { generateKeyPair } from "../../dist/activitypub/signatures/keys.js";
import { DAY, systemClock } from "../../dist/base/clock.js";
import { firstIdAt } from "../../dist/base/ids.js";
import { noMetrics } from "../../dist/base/metrics.js";
import { openFeatures } from "../../dist/features/features.js";
import { EMPTY_BODY } from "../../dist/features/posts/post.js";
import { FEED_SIZE } from "../../dist/features/timelines/home/feed.js";
import { itemsOf } from "../../dist/platform/database/lists.js";
import { createLogger } from "../../dist/platform/logger.js";
import { readSettings } from "../../dist/platform/settings/environment.js";
import { withDefaults } from "../../dist/platform/settings/options.js";
import { TEXT } from "./fediverse.js";

// Accounts are made by Kith. Follows, posts and notifications go straight into their tables.

const ROWS_PER_INSERT = 10_000;
const START = Date.now() - 30 * DAY;
let serial = 0;
const oldId = () =>
  firstIdAt(START + serial++ / 10).replace(/\d{6}$/, String(serial % 1e6).padStart(6, "0"));

export async function withFeatures({ env }, work) {
  const keys = await generateKeyPair();
  const config = withDefaults({ ...readSettings(env), linkPreviews: false });
  if (config.postgres) config.postgres.statementTimeout = 600_000;
  const log = createLogger("error");
  const features = await openFeatures({
    config,
    clock: systemClock,
    log,
    metrics: noMetrics,
    generateKeys: async () => keys,
  });
  try {
    const result = await work(features);
    await execute(features, sql`analyze`);
    return result;
  } finally {
    await features.close();
  }
}

const execute = ({ db }, statement) => db.transaction((tx) => statement.execute(tx.query));

/** `columns` maps each to an SQL expression, in which `#n` is a row's nth value as a number and `$n` as text. */
async function insert(features, table, columns, rows) {
  const values = Object.values(columns)
    .join()
    .replace(/#(\d)/g, "cast($$$1 as bigint)")
    .replace(/\$(\d)/g, "(item.value ->> $1)");
  const head = sql.raw(`insert into ${table} (${Object.keys(columns)}) select ${values}`);
  for (let at = 0; at < rows.length; at += ROWS_PER_INSERT) {
    await execute(
      features,
      sql`${head} from ${itemsOf(JSON.stringify(rows.slice(at, at + ROWS_PER_INSERT)))}`,
    );
  }
}

export async function addMembers(features, count, prefix = "user") {
  const members = [];
  const add = async (n) => {
    const { id, uri } = await features.accounts.create({ username: `${prefix}${n}` });
    members[n] = { id, uri, token: await features.auth.tokens.create({ accountId: id }) };
  };
  for (let n = 0; n < count; n += 50) {
    await Promise.all(Array.from({ length: Math.min(50, count - n) }, (_, more) => add(n + more)));
  }
  return members;
}

/** `edges` are pairs of follower and followed. */
async function addFollows(features, edges, localFollowers) {
  const follow = {
    id: "#0",
    follower_id: "#1",
    followed_id: "#2",
    local_follower: localFollowers,
    accepted: true,
    created_at: START,
  };
  await insert(
    features,
    "follows",
    follow,
    edges.map((edge) => [oldId(), ...edge]),
  );
  await execute(
    features,
    sql`insert into pairs (account_id, target_id, created_at, updated_at)
    select follower_id, followed_id, created_at, created_at from follows where local_follower
    union all select followed_id, follower_id, created_at, created_at from follows
      where followed_id in (select account_id from users)
    order by 1, 2 on conflict do nothing`,
  );
  await execute(
    features,
    sql`update account_stats set
    followers = (select count(*) from follows where followed_id = account_id),
    following = (select count(*) from follows where follower_id = account_id)`,
  );
}

/** Followers on other servers, each with an inbox of its own. */
export async function addRemoteFollowers(features, { origin }, member, count) {
  const { host } = new URL(origin);
  const rows = Array.from({ length: count }, () => [oldId(), `fan${serial}`]);
  const uri = `'${origin}/users/' || $1`;
  const names = {
    username: "$1",
    domain: `'${host}'`,
    host: `'${host}'`,
    handle: `$1 || '@${host}'`,
  };
  const account = {
    id: "#0",
    uri,
    inbox: `${uri} || '/inbox'`,
    local: false,
    ...names,
    created_at: START,
    updated_at: START,
  };
  await insert(features, "accounts", account, rows);
  await insert(features, "account_stats", { account_id: "#0" }, rows);
  await addFollows(
    features,
    rows.map(([id]) => [id, member.id]),
    false,
  );
}

/**
 * A community with 100 follows and 100 posts for each member. Both are skewed: the chance of being
 * followed, or of being a post's author, falls with the member's rank. `readers` says how many
 * accounts the last members follow; only their feeds are built.
 */
export async function addCommunity(features, size, readers) {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const members = await addMembers(features, size);
  const skewed = () => members[Math.floor(size * random() ** 3)].id;

  const edges = members.flatMap(({ id }, rank) => {
    const followed = new Set();
    while (followed.size < (readers[rank - size + readers.length] ?? 100))
      followed.add(skewed()).delete(id);
    return [...followed].map((other) => [id, other]);
  });
  await addFollows(features, edges, true);
  await execute(
    features,
    sql`insert into notifications (id, account_id, type, from_id, created_at)
    select id, followed_id, 'follow', follower_id, created_at from follows where local_follower`,
  );

  const body = JSON.stringify({ ...EMPTY_BODY, content: `<p>${TEXT}</p>` });
  const uri = `'${features.config.origin}/posts/' || $0`;
  const post = {
    id: "#0",
    thread_id: "#0",
    uri,
    account_id: "#1",
    local: true,
    visibility: "'public'",
    created_at: START,
    body: `'${body}'`,
  };
  await insert(
    features,
    "posts",
    post,
    Array.from({ length: size * 100 }, () => [oldId(), skewed()]),
  );
  await execute(features, sql`analyze`);

  await execute(
    features,
    sql`insert into feed_horizons select account_id, ${sql.raw(oldId())} from users`,
  );
  for (const { id } of members.slice(-readers.length)) await buildFeed(features, BigInt(id));
  return members;
}

async function buildFeed(features, id) {
  await execute(
    features,
    sql`insert into feed_entries select cast(${id} as bigint), id from posts
    where account_id in (select followed_id from follows where follower_id = ${id})
    order by id desc limit ${FEED_SIZE}`,
  );
  await execute(
    features,
    sql`update feed_horizons
    set post_id = (select min(post_id) - 1 from feed_entries where account_id = ${id})
    where account_id = ${id}`,
  );
}
