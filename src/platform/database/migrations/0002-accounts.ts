import type { Migration } from "./migration.js";

export const accounts: Migration = ({ id, json, bytewise, clustered }) => `
create table accounts (
  id ${id},
  uri text not null unique,
  local boolean not null,
  username text not null,
  domain text not null,
  host text not null,
  handle text unique,
  claimed_handle text,
  type text not null default 'Person',
  display_name text not null default '',
  note text not null default '',
  url text,
  avatar_url text,
  header_url text,
  fields ${json} not null default '[]',
  emojis ${json} not null default '[]',
  also_known_as ${json} not null default '[]',
  moved_to_id bigint references accounts (id) on delete set null,
  awaited_successor text,
  locked boolean not null default false,
  discoverable boolean not null default false,
  hide_collections boolean not null default false,
  inbox text,
  shared_inbox text,
  followers_url text,
  featured_url text,
  limited_at bigint,
  suspended_at bigint,
  suspended_by text,
  deleted_at bigint,
  domain_policy text,
  reject_media boolean not null default false,
  created_at bigint not null,
  updated_at bigint not null
);
create index accounts_domain on accounts (domain);
create index accounts_host on accounts (host);
create index accounts_moved on accounts (moved_to_id) where moved_to_id is not null;
create index accounts_awaiting on accounts (awaited_successor) where awaited_successor is not null;

create table account_words (
  word ${bytewise} not null,
  account_id bigint not null references accounts (id) on delete cascade,
  primary key (word, account_id)
) ${clustered};
create index account_words_account on account_words (account_id, word);

create table account_stats (
  account_id ${id} references accounts (id) on delete cascade,
  followers integer not null default 0,
  following integer not null default 0,
  posts integer not null default 0,
  last_post_at bigint
);

create table users (
  account_id ${id} references accounts (id) on delete cascade,
  admin boolean not null default false,
  note_source text not null default '',
  fields_source ${json} not null default '[]',
  default_visibility text not null default 'public',
  default_sensitive boolean not null default false,
  default_language text
);
`;
