import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id)";

export const moderation: Migration = ({ id, clustered }) => `
create table domain_rules (
  id ${id},
  domain text not null unique,
  action text not null,
  reject_media boolean not null,
  reject_reports boolean not null,
  obfuscate boolean not null,
  public_comment text not null,
  private_comment text not null,
  created_at bigint not null,
  updated_at bigint not null
);

create table allowed_domains (id ${id}, domain text not null unique, created_at bigint not null);

create table block_lists (
  id ${id},
  url text not null unique,
  created_at bigint not null,
  fetched_at bigint not null,
  error text
);

create table block_list_entries (
  domain text not null,
  list_id bigint not null references block_lists (id) on delete cascade,
  primary key (domain, list_id)
) ${clustered};
create index block_list_entries_list on block_list_entries (list_id, domain);

create table reports (
  id ${id},
  reporter_id ${account},
  target_id ${account},
  category text not null,
  comment text not null,
  forwarded boolean not null,
  created_at bigint not null,
  updated_at bigint not null,
  resolved_at bigint,
  resolved_by bigint
);
create index reports_reporter on reports (reporter_id, id);
create index reports_target on reports (target_id, id);
create index reports_open on reports (id) where resolved_at is null;

create table report_posts (
  report_id bigint not null references reports (id) on delete cascade,
  post_id bigint not null,
  uri text not null,
  text text not null,
  primary key (report_id, post_id)
);
create index report_posts_post on report_posts (post_id);

create table audit_log (
  id ${id},
  admin_id bigint,
  action text not null,
  subject text not null,
  detail text not null,
  created_at bigint not null
);

create index accounts_local on accounts (id) where local;
create index accounts_limited on accounts (id) where limited_at is not null;
create index accounts_suspended on accounts (id) where suspended_at is not null;
create index accounts_severed on accounts (id) where domain_policy = 'sever';
create index accounts_ruled_by_handle on accounts (host)
  where domain_policy in ('pause', 'sever') and domain <> host;
create index posts_local_replies on posts (thread_id) where local and in_reply_to_uri is not null;
`;
