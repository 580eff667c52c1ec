import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id) on delete cascade";
const post = "bigint not null references posts (id) on delete cascade";

export const posts: Migration = ({ id, json, bytewise, clustered }) => `
create table posts (
  id ${id},
  uri text not null unique,
  account_id ${account},
  local boolean not null,
  visibility text not null,
  boost_of_id bigint references posts (id) on delete cascade,
  in_reply_to_uri text,
  in_reply_to_id bigint references posts (id) on delete set null,
  in_reply_to_account_id bigint,
  thread_id bigint not null,
  language text,
  has_media boolean not null default false,
  created_at bigint not null,
  edited_at bigint,
  replies_count integer not null default 0,
  boosts_count integer not null default 0,
  favourites_count integer not null default 0,
  replies_fetched_at bigint,
  idempotency_key text,
  body ${json} not null,
  source text
);
create index posts_account on posts (account_id, id);
create index posts_account_media on posts (account_id, id) where has_media;
create index posts_thread on posts (thread_id) where in_reply_to_uri is not null;
create index posts_replies on posts (in_reply_to_id) where in_reply_to_id is not null;
create index posts_orphans on posts (in_reply_to_uri)
  where in_reply_to_uri is not null and in_reply_to_id is null;
create unique index posts_boosts on posts (boost_of_id, account_id) where boost_of_id is not null;
create index posts_boosts_in_order on posts (boost_of_id, id) where boost_of_id is not null;
create index posts_public_local on posts (id) where visibility = 'public' and local;
create index posts_idempotency on posts (account_id, idempotency_key)
  where idempotency_key is not null;

create table post_recipients (
  post_id ${post},
  account_id ${account},
  mentioned boolean not null,
  primary key (post_id, account_id)
) ${clustered};
create index post_recipients_account on post_recipients (account_id, post_id);

create table post_tags (
  tag ${bytewise} not null,
  post_id ${post},
  primary key (tag, post_id)
) ${clustered};
create index post_tags_post on post_tags (post_id);

create table post_edits (id ${id}, post_id ${post}, body ${json} not null, created_at bigint not null);
create index post_edits_post on post_edits (post_id, id);

create table favourites (
  id ${id},
  account_id ${account},
  post_id ${post},
  uri text,
  unique (post_id, account_id)
);
create index favourites_list on favourites (account_id, id);
create index favourites_of_post on favourites (post_id, id);

create table bookmarks (id ${id}, account_id ${account}, post_id ${post}, unique (post_id, account_id));
create index bookmarks_list on bookmarks (account_id, id);

create table pins (id ${id}, account_id ${account}, post_id ${post} unique);
create index pins_list on pins (account_id, id);

create table pin_fetches (
  account_id ${id} references accounts (id) on delete cascade,
  fetched_at bigint not null
);

create table poll_votes (
  post_id ${post},
  account_id ${account},
  choice integer not null,
  primary key (post_id, account_id, choice)
) ${clustered};
create index poll_votes_account on poll_votes (account_id);

create table thread_mutes (
  account_id ${account},
  thread_id bigint not null,
  primary key (thread_id, account_id)
) ${clustered};
`;
