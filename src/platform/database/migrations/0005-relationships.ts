import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id) on delete cascade";

export const relationships: Migration = ({ id, json, clustered }) => `
create table follows (
  id ${id},
  follower_id ${account},
  followed_id ${account},
  local_follower boolean not null,
  accepted boolean not null,
  uri text,
  reblogs boolean not null default true,
  notify boolean not null default false,
  languages ${json},
  endorsed boolean not null default false,
  resends integer not null default 0,
  resend_at bigint,
  replaces_id bigint references accounts (id) on delete set null,
  created_at bigint not null,
  unique (follower_id, followed_id)
);
create index follows_followers on follows (followed_id, accepted, id);
create index follows_following on follows (follower_id, accepted, id);
create index follows_local_followers on follows (followed_id, id) where local_follower and accepted;
create index follows_remote_followers on follows (followed_id, id) where not local_follower and accepted;
create index follows_resends on follows (resend_at) where resend_at is not null;
create index follows_replaces on follows (replaces_id) where replaces_id is not null;

create table blocks (
  id ${id},
  account_id ${account},
  target_id ${account},
  uri text,
  reason text,
  created_at bigint not null,
  unique (account_id, target_id)
);
create index blocks_list on blocks (account_id, id);
create index blocks_target on blocks (target_id);

create table mutes (
  id ${id},
  account_id ${account},
  target_id ${account},
  notifications boolean not null,
  expires_at bigint,
  reason text,
  created_at bigint not null,
  unique (account_id, target_id)
);
create index mutes_list on mutes (account_id, id);
create index mutes_target on mutes (target_id);

create table pairs (
  account_id ${account},
  target_id ${account},
  note text not null default '',
  preapproved boolean not null default false,
  created_at bigint not null,
  updated_at bigint not null,
  primary key (account_id, target_id)
) ${clustered};
create index pairs_target on pairs (target_id, account_id);

create table marks (
  source_id ${account},
  target_id ${account},
  topic text not null,
  sequence bigint not null,
  primary key (source_id, target_id, topic)
) ${clustered};
create index marks_target on marks (target_id);

create table domain_blocks (
  id ${id},
  account_id ${account},
  domain text not null,
  mode text not null,
  created_at bigint not null,
  unique (account_id, domain)
);

create table severances (
  id ${id},
  account_id ${account},
  type text not null,
  target_name text not null,
  followers_count integer not null default 0,
  following_count integer not null default 0,
  created_at bigint not null,
  acknowledged_at bigint,
  restored_at bigint
);
create index severances_list on severances (account_id, id);

create table severed (
  id ${id},
  severance_id bigint not null references severances (id) on delete cascade,
  account_id ${account},
  direction text not null,
  accepted boolean not null,
  reblogs boolean not null,
  notify boolean not null,
  languages ${json},
  endorsed boolean not null,
  list_ids ${json} not null,
  outcome text
);
create index severed_list on severed (severance_id, id);
create index severed_account on severed (account_id);

create table repairs (
  id ${id},
  account_id ${account},
  other_id ${account},
  kind text not null,
  created_at bigint not null
);
create index repairs_list on repairs (account_id, id);
create index repairs_other on repairs (other_id, account_id);

create table follower_days (
  account_id ${account},
  day integer not null,
  gained integer not null,
  lost integer not null,
  primary key (account_id, day)
) ${clustered};

create table lists (
  id ${id},
  account_id ${account},
  title text not null,
  replies_policy text not null default 'list',
  exclusive boolean not null default false
);
create index lists_owner on lists (account_id, id);

create table list_members (
  list_id bigint not null references lists (id) on delete cascade,
  account_id ${account},
  primary key (list_id, account_id)
) ${clustered};
create index list_members_account on list_members (account_id);
`;
