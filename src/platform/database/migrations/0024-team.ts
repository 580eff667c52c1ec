import type { Migration } from "./migration.js";

export const team: Migration = ({ id, json }) => `
alter table accounts add column disabled_at bigint;
alter table accounts add column sensitized_at bigint;
create index accounts_disabled on accounts (id) where disabled_at is not null;
create index accounts_sensitized on accounts (id) where sensitized_at is not null;

alter table reports add column assigned_to bigint;
alter table reports add column rules ${json} not null default '[]';

create table report_notes (
  id ${id},
  report_id bigint not null references reports (id) on delete cascade,
  author_id bigint not null references accounts (id),
  text text not null,
  created_at bigint not null
);
create index report_notes_report on report_notes (report_id, id);

create table warnings (
  id ${id},
  account_id bigint not null references accounts (id) on delete cascade,
  issued_by bigint,
  action text not null,
  text text not null,
  report_id bigint,
  posts ${json} not null,
  rules ${json} not null,
  created_at bigint not null,
  appeal_state text,
  appeal_text text,
  appealed_at bigint,
  decided_by bigint,
  decided_at bigint
);
-- So that a member who is suspended already has something to appeal. Staff's reasons were private.
insert into warnings (id, account_id, action, text, posts, rules, created_at)
  select id, id, 'suspend', '', '[]', '[]', suspended_at from accounts
  where local and suspended_by = 'admin' and suspended_at is not null and deleted_at is null;
create index warnings_account on warnings (account_id, id);
create index warnings_appealed on warnings (appeal_state, id) where appeal_state is not null;

alter table notifications add column warning_id bigint references warnings (id) on delete cascade;
alter table notifications add column report_id bigint references reports (id) on delete cascade;
drop index notifications_once;
create unique index notifications_once on notifications
  (from_id, account_id, type, coalesce(post_id, severance_id, 0), coalesce(warning_id, report_id, 0));
create index notifications_warning on notifications (warning_id) where warning_id is not null;
create index notifications_report on notifications (report_id) where report_id is not null;

create table daily_figures (
  day integer primary key,
  members bigint not null,
  active bigint not null,
  posts bigint not null,
  delivered bigint not null,
  failed bigint not null,
  database_bytes bigint,
  media_bytes bigint,
  counted_at bigint not null
);
`;
