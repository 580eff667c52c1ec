import type { Migration } from "./migration.js";

interface Reported {
  table: string;
  key?: readonly string[];
  columns?: readonly string[];
}

const by = (table: string, ...key: string[]): Reported => ({ table, key });
const only = (table: string, columns: string): Reported => ({ table, columns: columns.split(" ") });

/** The sources of what may be cached on PostgreSQL. SQLite makes its triggers as it runs. */
export const REPORTED: Reported[] = [
  by("accounts", "id"),
  only("accounts", "suspended_at disabled_at moved_to_id deleted_at"),
  only("accounts", "suspended_at deleted_at domain host"),
  only("accounts", "limited_at domain_policy"),
  by("account_stats", "account_id"),
  only("applicants", "awaits_email"),
  by("blocks", "account_id", "target_id"),
  by("blocks", "target_id", "account_id"),
  by("blocks", "account_id"),
  by("blocks", "target_id"),
  { table: "domain_bars" },
  { table: "domain_blocks" },
  { table: "filter_keywords" },
  { table: "filter_posts" },
  by("follows", "follower_id", "followed_id"),
  by("follows", "followed_id", "follower_id"),
  by("follows", "follower_id"),
  by("follows", "followed_id"),
  { table: "list_members" },
  by("mutes", "account_id", "target_id"),
  by("pairs", "account_id", "target_id"),
  only("post_recipients", "mentioned"),
  only("post_tags", "tag"),
  by("posts", "id"),
  only("posts", "visibility language in_reply_to_uri in_reply_to_account_id imported body"),
  by("tokens", "hash"),
  only("users", "admin moderator"),
  ..."bookmarks favourites feed_entries feed_horizons filters followed_tags lists mutes pins poll_votes post_recipients posts reactions thread_mutes"
    .split(" ")
    .map((table) => by(table, "account_id")),
];

/** As it stands in the log, before a space and the key. */
export function nameOf({ table, key = [], columns = [] }: Reported): string {
  return `${table}:${key}:${columns}`;
}

/** A statement that changes more keys of one table is logged as changing them all. */
const MAX_KEYS = 1000;

const ROWS = {
  insert: { added: "new table as added" },
  update: { added: "new table as added", removed: "old table as removed" },
  delete: { removed: "old table as removed" },
  truncate: {},
};

function changesOf(source: Reported, event: keyof typeof ROWS): string[] {
  const { key = [], columns } = source;
  const text = [`'${nameOf(source)}'`, ...key].join(" || ' ' || ");
  const select = (from: string): string => `select ${text} as change from ${from}`;
  if (event === "truncate") return [`select '${nameOf(source)}'`];
  if (!columns) return Object.keys(ROWS[event]).map(select);
  if (event !== "update") return event === "delete" ? [select("removed")] : [];
  // With each row's identity, or two rows that trade values would cancel out.
  const list = [...key, ...(key.length > 0 ? [] : [IDENTITY[source.table] ?? "id"]), ...columns];
  return [select(`(select ${list} from removed except select ${list} from added) differing`)];
}

const IDENTITY: Record<string, string> = {
  post_recipients: "post_id, account_id",
  post_tags: "post_id",
  users: "account_id",
};

function trigger(table: string, event: keyof typeof ROWS): string {
  const sources = REPORTED.filter((source) => source.table === table);
  const selects = sources.flatMap((source) => changesOf(source, event));
  if (selects.length === 0) return "";
  const name = `log_${table}_${event}`;
  const rows = Object.values(ROWS[event]).join(" ");
  const everything = sources.map((source) => `'${nameOf(source)}'`);
  return `
create or replace function ${name}() returns trigger language plpgsql set search_path from current as $$
declare
  found_changes text[] := array(${selects.join(" union all ")} limit ${MAX_KEYS + 1});
begin
  if cardinality(found_changes) > ${MAX_KEYS} then found_changes := array[${everything}]; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
create trigger ${name} after ${event} on ${table} ${rows && `referencing ${rows}`}
  for each statement execute function ${name}();`;
}

const LOG = `
create table change_log (xid xid8 not null default pg_current_xact_id(), changes text[], pruned_below xid8);
create index change_log_order on change_log (xid);

create or replace function changes_since(seen pg_snapshot, most integer) returns json
language plpgsql stable set search_path from current set enable_seqscan = off as $$
begin
  return (select json_agg(json_build_array(changes, pruned_below::text)) from (
    select * from change_log
    where xid >= pg_snapshot_xmax(seen) and xid < pg_snapshot_xmax(pg_current_snapshot())
    union all select * from change_log where xid = any(array(select pg_snapshot_xip(seen)))
    limit most) unseen);
end $$;`;

export const changeLog: Migration = ({ dialect }) => {
  if (dialect === "sqlite") return "";
  const tables = [...new Set(REPORTED.map(({ table }) => table))];
  const events = ["insert", "update", "delete", "truncate"] as const;
  return LOG + tables.flatMap((table) => events.map((event) => trigger(table, event))).join("");
};
