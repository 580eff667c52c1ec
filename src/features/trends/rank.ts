import { setImmediate } from "node:timers/promises";
import { sql } from "kysely";
import { DAY, HOUR } from "../../base/clock.js";
import { firstIdAt, type Id } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";
import type { TrendKind } from "../../platform/database/schema/finding.js";
import type { Platform } from "../../platform/platform.js";
import { isAvailableSql } from "../accounts/index.js";
import { counts, FEWEST_ACCOUNTS, MAX_TRENDS, scoreOf } from "./rules.js";

/** Candidates come from this many of the newest uses or posts, so that a busy day costs no more. */
const MAX_SCANNED = 20_000;
const MAX_CANDIDATES = 300;
const USUAL_DAYS = 6;
/** How many of the posts behind a hashtag or a link are kept, to judge it by for each reader. */
const MAX_WITNESSES = 10;
const POSTS = { maxAge: 2 * DAY, halfLife: 12 * HOUR };
const USES = { tag: "post_tags", link: "post_links" } as const;

type Scored = { subject: string; score: number; postIds: Id[] };

/** Works out every trend anew. Hidden ones are ranked too, so that showing one again holds at once. */
export async function rankTrends({ db, clock }: Platform): Promise<void> {
  for (const kind of ["tag", "link", "post"] satisfies TrendKind[]) {
    const scored = await (kind === "post"
      ? scorePosts(db, clock.now())
      : scoreUses(db, kind, clock.now()));
    const best = scored
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_TRENDS);
    await db.transaction(async (tx) => {
      await tx.lock("trends");
      await tx.query.deleteFrom("trends").where("kind", "=", kind).execute();
      for (const [place, { subject, postIds }] of best.entries()) {
        // From the table, as a post may have been deleted since.
        await sql`insert into trends (kind, subject, post_id, place)
          select ${sql.lit(kind)}, cast(${subject} as text), id, ${sql.lit(place)} from posts
          where id in (${sql.join(postIds)})`.execute(tx.query);
      }
    });
  }
}

/** Hashtags or links, by the accounts that used each in the last day, against its days before. */
async function scoreUses(on: Queryable, kind: keyof typeof USES, now: number): Promise<Scored[]> {
  const [table, column] = [sql.table(USES[kind]), sql.ref(kind)];
  const candidates = await sql<{ subject: string }>`select subject from (
      select ${column} as subject, post_id from ${table} where post_id >= ${firstIdAt(now - DAY)}
      order by post_id desc limit ${sql.lit(MAX_SCANNED)}
    ) used cross join posts where posts.id = used.post_id and ${counts}
    group by subject having count(distinct posts.account_id) >= ${sql.lit(FEWEST_ACCOUNTS)}
    order by count(distinct posts.account_id) desc, subject limit ${sql.lit(MAX_CANDIDATES)}`.execute(
    on.query,
  );

  const scored: Scored[] = [];
  for (const { subject } of candidates.rows) {
    const usesWithin = (time: number) => sql`${table} used cross join posts
      where used.${column} = ${subject} and used.post_id >= ${firstIdAt(now - time)}
        and posts.id = used.post_id and posts.created_at > ${now - time} and ${counts}`;
    const { rows: days } = await sql<{ ago: number; accounts: number }>`select
        cast((${now} - posts.created_at) / ${sql.lit(DAY)} as integer) as ago,
        count(distinct posts.account_id) as accounts
      from ${usesWithin((USUAL_DAYS + 1) * DAY)} group by ago`.execute(on.query);
    const today = days.find(({ ago }) => ago === 0)?.accounts ?? 0;
    const before = days.reduce((sum, { ago, accounts }) => sum + (ago > 0 ? accounts : 0), 0);
    const { rows: witnesses } = await sql<{ id: Id }>`select cast(max(posts.id) as text) as id
      from ${usesWithin(DAY)} group by posts.account_id
      order by max(posts.id) desc limit ${sql.lit(MAX_WITNESSES)}`.execute(on.query);
    scored.push({
      subject,
      score: scoreOf(today, before / USUAL_DAYS),
      postIds: witnesses.map(({ id }) => id),
    });
    await setImmediate();
  }
  return scored;
}

/** Each author's best post, by the accounts that liked or boosted it, against the author's earlier posts. */
async function scorePosts(on: Queryable, now: number): Promise<Scored[]> {
  const reactions = sql<number>`(posts.favourites_count + posts.boosts_count)`;
  const since = now - POSTS.maxAge;
  const noticed = on.query
    .selectFrom("posts")
    .select("posts.id")
    .where("posts.id", ">=", firstIdAt(since))
    .where(reactions, ">=", sql.lit(FEWEST_ACCOUNTS))
    .orderBy("posts.id", "desc")
    .limit(MAX_SCANNED);
  const candidates = await on.query
    .selectFrom("posts")
    .select(["posts.id", "posts.account_id", "posts.created_at"])
    .where("posts.id", "in", noticed)
    .where("posts.created_at", ">=", since)
    .where("posts.in_reply_to_uri", "is", null)
    .where(counts)
    .orderBy(reactions, "desc")
    .limit(MAX_CANDIDATES)
    .execute();

  const byAuthor = new Map<Id, Scored>();
  for (const { id, account_id: authorId, created_at: createdAt } of candidates) {
    const { accounts, usual } = await on.query
      .selectNoFrom([
        sql<number>`(select count(*) from accounts fan where fan.id in (
            select account_id from favourites where post_id = ${id}
            union select account_id from posts where boost_of_id = ${id} and visibility in ('public', 'unlisted')
          ) and fan.id <> ${authorId} and ${isAvailableSql("fan")}
          and fan.limited_at is null and fan.domain_policy is null)`.as("accounts"),
        sql<number | null>`(select cast(avg(${reactions}) as real) from posts
          where account_id = ${authorId} and id < ${firstIdAt(since)}
            and id >= ${firstIdAt(since - USUAL_DAYS * DAY)}
            and visibility = 'public' and boost_of_id is null and in_reply_to_uri is null)`.as(
          "usual",
        ),
      ])
      .executeTakeFirstOrThrow();
    const score = scoreOf(accounts, usual ?? 0) * 0.5 ** ((now - createdAt) / POSTS.halfLife);
    if (score > (byAuthor.get(authorId)?.score ?? 0))
      byAuthor.set(authorId, { subject: id, score, postIds: [id] });
    await setImmediate();
  }
  return [...byAuthor.values()];
}
