import type { Migration } from "./migration.js";

export const removal: Migration = (ddl) => `
alter table media add column link_secret text;
create unique index media_file on media (file_key);
create index media_preview on media (preview_key) where preview_key is not null;

create table media_uses (
  id ${ddl.serial},
  url text not null,
  account_id bigint not null references accounts (id) on delete cascade,
  post_id bigint references posts (id) on delete cascade
);
${findUses(ddl)}
create index media_uses_url on media_uses ${ddl.dialect === "postgres" ? "using hash" : ""} (url);
create index media_uses_account on media_uses (account_id, post_id);
create index media_uses_post on media_uses (post_id) where post_id is not null;

${withdrawRemoved}
${ddl.dialect === "sqlite" ? dropEmptyCounter + unindexForGood : ""}
${scheduleCleaning}
`;

/** The other servers' files that stored posts, their earlier versions and profiles show. */
const findUses: Migration = ({ dialect }) => {
  const each = (list: string): string =>
    `${dialect === "sqlite" ? "json_each" : "jsonb_array_elements"}(${list}) as item`;
  const inBody = (from: string, body: string): string[] =>
    [
      ["attachments", "url"],
      ["attachments", "previewUrl"],
      ["emojis", "url"],
    ].map(
      ([list, field]) => `select item.value ->> '${field}', posts.account_id, posts.id
        from ${from}, ${each(`${body} -> '${list}'`)}`,
    );
  const shown = [
    "select avatar_url as url, id as account_id, cast(null as bigint) as post_id from accounts",
    "select header_url, id, null from accounts",
    `select item.value ->> 'url', accounts.id, null from accounts, ${each("emojis")}`,
    ...inBody("posts", "posts.body"),
    ...inBody("post_edits join posts on posts.id = post_edits.post_id", "post_edits.body"),
  ];
  const ours = "(select value || '/' from settings where name = 'origin')";
  return `insert into media_uses (url, account_id, post_id)
    select url, account_id, post_id from (${shown.join(" union ")}) as shown
    where substr(url, 1, length(${ours})) <> ${ours};`;
};

const removed = `select id from outgoing where
  (type in ('Create', 'Update', 'Announce') and exists (
    select 1 from documents where uri = object_uri and documents.type = 'Tombstone'))
  or (type not in ('Delete', 'Follow', 'Accept', 'Reject', 'Undo', 'Block', 'Move') and exists (
    select 1 from accounts where uri = sender and deleted_at is not null))`;

/** What deleted posts and accounts left in the ledger. */
const withdrawRemoved = `
delete from fan_outs where outgoing_id in (${removed});
update deliveries set state = 'failed', error = 'It was deleted before it arrived'
  where state in ('pending', 'abandoned') and outgoing_id in (${removed});
update outgoing set body = '' where id in (${removed});
`;

/** An insert of no rows leaves one, beside which a restore would put its own. */
const dropEmptyCounter = "delete from sqlite_sequence where name = 'media_uses' and seq = 0;";

/** Or else FTS5 only marks a deleted post's words, and keeps them until it next merges. */
const unindexForGood = `
insert into post_search (post_search) values ('optimize');
insert into post_search (post_search, rank) values ('secure-delete', 1);
`;

/** The rest takes more than SQL, so the daily jobs that do it are due at once. */
const scheduleCleaning = `
insert into schedules (name, last_at) select 'every:notifications.seal-tokens', 0
  where exists (select 1 from push_subscriptions);
insert into schedules (name, last_at) select 'every:accounts.erase-deleted', 0
  where exists (select 1 from accounts where deleted_at is not null);
insert into schedules (name, last_at) select 'every:moderation.drop-evidence', 0
  where exists (select 1 from report_posts);
`;
