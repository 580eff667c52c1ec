import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id) on delete cascade";
const post = "bigint not null references posts (id) on delete cascade";

export const interactions: Migration = ({ id, json }) => `
alter table posts add column quotes_count integer not null default 0;
alter table posts add column reactions ${json};
alter table users add column default_quote_policy text not null default 'public';
-- Nobody could quote them so far, and it is for them to change that.
update users set default_quote_policy = 'nobody';
alter table users add column default_reply_rules ${json} not null default '{}';
alter table users add column attribution_domains ${json} not null default '[]';

create table consents (
  id ${id},
  kind text not null,
  uri text not null,
  account_id ${account},
  post_id bigint references posts (id) on delete set null,
  target_id ${post},
  owner_id ${account},
  state text not null,
  request_uri text,
  approval_uri text,
  created_at bigint not null,
  decided_at bigint,
  unique (uri, kind, target_id)
);
create index consents_of_post on consents (post_id) where post_id is not null;
create index consents_of_target on consents (target_id, id);
create index consents_of_owner on consents (owner_id, id);
create index consents_of_account on consents (account_id, owner_id);
create index consents_approval on consents (approval_uri) where approval_uri is not null;

create table reactions (
  id ${id},
  post_id ${post},
  account_id ${account},
  name text not null,
  url text,
  uri text,
  unique (post_id, account_id, name)
);
create index reactions_of_account on reactions (account_id, uri);
create index posts_reacted on posts (account_id) where reactions is not null;

create table custom_emojis (
  id ${id},
  shortcode text not null unique,
  file_key text not null unique,
  category text
);
`;
