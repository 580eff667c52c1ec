import type { Migration } from "./migration.js";

export const controls: Migration = ({ id }) => `
alter table follows add column reblogs_hidden_until bigint;
alter table severed add column reblogs_hidden_until bigint;
alter table mutes add column mentions boolean not null default true;
alter table accounts add column hide_counts boolean not null default false;

create table domain_bars (
  id ${id},
  account_id bigint not null references accounts (id) on delete cascade,
  domain text not null,
  created_at bigint not null,
  unique (account_id, domain)
);

create table cleanup_policies (
  account_id ${id} references accounts (id) on delete cascade,
  enabled boolean not null,
  min_age_days integer not null,
  keep_direct boolean not null,
  keep_pinned boolean not null,
  keep_polls boolean not null,
  keep_media boolean not null,
  keep_favourited boolean not null,
  keep_bookmarked boolean not null,
  min_favourites integer,
  min_boosts integer,
  after_id bigint,
  ran_at bigint not null default 0
);
`;
