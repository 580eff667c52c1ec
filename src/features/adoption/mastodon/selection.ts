import type { Id } from "../../../base/ids.js";
import type { Source } from "./database.js";
import type { People } from "./people.js";

/** Home is filled with so many days before the newest post, and at least so many posts by each. */
const RECENT = { days: 7, byEach: 20 };

/** Of a row of `notifications` called `t`: the post that it shows, or a boost of that. */
export function notifiedPost(source: Source): string {
  const through = (table: string): string =>
    `(select status_id from ${table} where id = t.activity_id)`;
  return `case t.activity_type
    when 'Status' then (select coalesce(reblog_of_id, id) from statuses where id = t.activity_id)
    when 'Mention' then ${through("mentions")} when 'Favourite' then ${through("favourites")}
    when 'Poll' then ${through("polls")} ${source.has("quotes") ? `when 'Quote' then ${through("quotes")}` : ""} end`;
}

function wantedSql(source: Source, people: People, now: number): string {
  const quotes = source.has("quotes")
    ? "quotes"
    : "(select 0::bigint as status_id, 0::bigint as quoted_status_id, 0::bigint as quoted_account_id where false)";
  const byMember = (column: string): string => `${column} in (select id from members)`;
  return `with recursive members as (select id from accounts where domain is null),
    followed as (select distinct target_account_id as id from follows where ${byMember("account_id")}),
    own as (select id, conversation_id from statuses where ${byMember("account_id")}),
    since as (select max(id) - (${RECENT.days} * 86400000::bigint << 16) as id from statuses where id >> 16 <= ${now}),
    wanted (id) as (
      select id from (
        select id from own
        union all select id from statuses where conversation_id in
          (select conversation_id from own union all select conversation_id from conversation_mutes)
        union all select id from statuses where ${byMember("in_reply_to_account_id")}
        union all select id from statuses where reblog_of_id in (select id from own)
        union all select status_id from ${quotes} q where ${byMember("quoted_account_id")}
        union all select status_id from mentions where ${byMember("account_id")}
        union all select status_id from favourites where ${byMember("account_id")}
        union all select status_id from bookmarks
        union all select status_id from polls where id in (select poll_id from poll_votes)
        union all select status_id from custom_filter_statuses
        union all select unnest(status_ids) from reports
        union all select named::bigint from scheduled_statuses,
          unnest(array[params ->> 'in_reply_to_id', params ->> 'quoted_status_id']) named where named ~ '^[0-9]{1,18}$'
        union all select ${notifiedPost(source)} from notifications t
        union all select status_id from status_pins where account_id in (select id from followed)
        union all select newest.id from followed, lateral (select id from statuses
          where account_id = followed.id and deleted_at is null order by id desc limit ${RECENT.byEach}) newest
        union all select id from statuses
          where id >= (select id from since) and account_id in (select id from followed)
        union all select status_id from statuses_tags
          where status_id >= (select id from since) and tag_id in (select tag_id from tag_follows)
      ) touched
      union select linked from wanted join statuses s on s.id = wanted.id left join ${quotes} q on q.status_id = s.id,
        unnest(array[s.in_reply_to_id, s.reblog_of_id, q.quoted_status_id]) linked where linked is not null)
    select s.id, s.account_id, s.in_reply_to_id, s.reblog_of_id, s.deleted_at is not null as deleted,
      (s.reblog_of_id is not null and row_number() over (
        partition by s.reblog_of_id, ${people.carriedAs("s.account_id")}, s.deleted_at order by s.id) > 1)
      or (s.uri is not null and not ${byMember("s.account_id")}
        and row_number() over (partition by s.uri collate "C", s.deleted_at order by s.id) > 1) as repeated
    from wanted join statuses s using (id) order by s.id`;
}

interface Wanted {
  id: Id;
  account_id: Id;
  in_reply_to_id: Id | null;
  reblog_of_id: Id | null;
  deleted: boolean;
  repeated: boolean;
}

interface Chosen {
  ids: BigInt64Array;
  passedOver: Record<string, number>;
}

export interface Selection {
  posts: Chosen;
  boosts: Chosen;
  /** Whether it is a post that is carried. A boost is not one. */
  has(id: Id | null): boolean;
  /** The first post that replies lead back to. */
  threadOf(id: Id): Id;
}

export async function selectPosts(source: Source, people: People, now: number): Promise<Selection> {
  const [posts, parents, boosts] = [createIdList(), createIdList(), createIdList()];
  const passedOver = { posts: {} as Chosen["passedOver"], boosts: {} as Chosen["passedOver"] };

  function whyNot({ account_id, deleted, repeated }: Wanted): string | undefined {
    if (deleted) return "it has been deleted";
    if (!people.isCarried(account_id)) return "its author is deleted, or is not carried";
    return repeated ? "it repeats another" : undefined;
  }

  for await (const rows of source.batches<Wanted>(wantedSql(source, people, now), 10_000)) {
    for (const row of rows) {
      const [why, reasons] = [whyNot(row), passedOver[row.reblog_of_id ? "boosts" : "posts"]];
      if (why) reasons[why] = (reasons[why] ?? 0) + 1;
      else if (row.reblog_of_id) boosts.add(row.id);
      else {
        posts.add(row.id);
        parents.add(row.in_reply_to_id ?? "0");
      }
    }
  }

  async function chosen(
    ids: BigInt64Array,
    reasons: Chosen["passedOver"],
    where: string,
  ): Promise<Chosen> {
    const seen = Object.values(reasons).reduce((sum, count) => sum + count, ids.length);
    const rest = (await source.count("statuses", where)) - seen;
    return {
      ids,
      passedOver: {
        ...reasons,
        "it is from another server, no member has touched it, and home does not need it": rest,
      },
    };
  }

  const ids = posts.all();
  const roots = rootsOf(Int32Array.from(parents.all(), (parent) => placeOf(ids, parent)));
  return {
    posts: await chosen(ids, passedOver.posts, "reblog_of_id is null"),
    boosts: await chosen(boosts.all(), passedOver.boosts, "reblog_of_id is not null"),
    has: (id) => id !== null && placeOf(ids, BigInt(id)) >= 0,
    threadOf: (id) => String(ids[roots[placeOf(ids, BigInt(id))] ?? -1] ?? id),
  };
}

/** Eight bytes an id, as there can be tens of millions. */
function createIdList(): { add(id: Id): void; all(): BigInt64Array } {
  let ids = new BigInt64Array(1024);
  let length = 0;
  return {
    add(id) {
      if (length === ids.length) {
        const full = ids;
        ids = new BigInt64Array(2 * length);
        ids.set(full);
      }
      ids[length++] = BigInt(id);
    },
    all: () => ids.subarray(0, length),
  };
}

/** -1 if it is not among them. */
function placeOf(sorted: BigInt64Array, id: bigint): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as bigint) < id) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === id ? low : -1;
}

/** For each place, that of its furthest ancestor. Other servers can make posts answer each other in a ring. */
function rootsOf(parents: Int32Array): Int32Array {
  const roots = new Int32Array(parents.length).fill(-1);
  for (let start = 0; start < parents.length; start++) {
    const path = new Set<number>();
    let at = start;
    while (roots[at] === -1 && !path.has(at)) {
      path.add(at);
      if (parents[at] !== -1) at = parents[at] as number;
    }
    const root = roots[at] === -1 ? at : (roots[at] as number);
    for (const each of path) roots[each] = root;
  }
  return roots;
}
