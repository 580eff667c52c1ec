import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id) on delete cascade";
const post = "bigint not null references posts (id) on delete cascade";
const filter = "bigint not null references filters (id) on delete cascade";
const conversation = "bigint not null references conversations (id) on delete cascade";

export const timelines: Migration = ({ id, json, clustered }) => `
create table feed_entries (
  account_id bigint not null,
  post_id bigint not null,
  primary key (account_id, post_id)
) ${clustered};

create table feed_horizons (account_id ${account} primary key, post_id bigint not null) ${clustered};

create index posts_public_remote on posts (id) where visibility = 'public' and not local;
create index posts_public_media on posts (id) where visibility = 'public' and has_media;

create table followed_tags (id ${id}, account_id ${account}, tag text not null, unique (account_id, tag));
create index followed_tags_followers on followed_tags (tag, id);

create table featured_tags (
  id ${id},
  account_id ${account},
  tag text not null,
  name text not null,
  unique (account_id, tag)
);

create table conversations (
  id ${id},
  account_id ${account},
  thread_id bigint not null,
  circle text not null,
  last_post_id bigint not null,
  unread boolean not null,
  unique (account_id, thread_id, circle)
);
create index conversations_list on conversations (account_id, last_post_id);

create table conversation_accounts (
  conversation_id ${conversation},
  account_id ${account},
  primary key (conversation_id, account_id)
) ${clustered};
create index conversation_accounts_account on conversation_accounts (account_id);

create table conversation_posts (
  conversation_id ${conversation},
  post_id ${post},
  primary key (conversation_id, post_id)
) ${clustered};
create index conversation_posts_post on conversation_posts (post_id);

create table markers (
  account_id ${account},
  timeline text not null,
  last_read_id text not null,
  version integer not null,
  updated_at bigint not null,
  primary key (account_id, timeline)
) ${clustered};

create table filters (
  id ${id},
  account_id ${account},
  title text not null,
  contexts ${json} not null,
  action text not null,
  expires_at bigint
);
create index filters_owner on filters (account_id, id);

create table filter_keywords (
  id ${id},
  filter_id ${filter},
  keyword text not null,
  whole_word boolean not null
);
create index filter_keywords_filter on filter_keywords (filter_id, id);

create table filter_posts (id ${id}, filter_id ${filter}, post_id ${post}, unique (filter_id, post_id));
create index filter_posts_post on filter_posts (post_id);
`;
