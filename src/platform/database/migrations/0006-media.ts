import type { Migration } from "./migration.js";

export const media: Migration = ({ id, json, clustered }) => `
create table media (
  id ${id},
  account_id bigint not null references accounts (id),
  post_id bigint,
  position integer,
  unused_since bigint,
  file_key text not null,
  preview_key text,
  description text,
  focus ${json},
  blurhash text,
  width integer,
  height integer
);
create index media_account on media (account_id);
create index media_post on media (post_id) where post_id is not null;
create index media_unused on media (unused_since) where unused_since is not null;

create table media_cache (
  name text primary key,
  file_key text not null,
  bytes integer not null,
  fetched_at bigint not null,
  used_at bigint not null
) ${clustered};
create index media_cache_fetched on media_cache (fetched_at);
create index media_cache_used on media_cache (used_at);

create table media_cache_total (one integer primary key, bytes bigint not null);
`;
