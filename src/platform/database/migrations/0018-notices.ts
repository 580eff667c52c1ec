import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id) on delete cascade";

// Earlier notifications stay ungrouped, so the keys that apps were given for them hold.
export const notices: Migration = ({ id, json, clustered }) => `
alter table notifications add column group_key text;
alter table notifications add column filtered boolean not null default false;
alter table notifications add column request_id bigint;
alter table notifications add column notice text;
create index notifications_groups on notifications (account_id, group_key, id)
  where group_key is not null;
create index notifications_requests on notifications (account_id, request_id)
  where request_id is not null;

alter table users add column notification_policy ${json};
create table notification_permissions (
  account_id ${account},
  from_id ${account},
  primary key (account_id, from_id)
) ${clustered};
create index notification_permissions_from on notification_permissions (from_id);

create table scheduled_posts (
  id ${id},
  account_id ${account},
  scheduled_at bigint not null,
  draft ${json} not null,
  idempotency_key text,
  failure text,
  created_at bigint not null
);
create index scheduled_posts_account on scheduled_posts (account_id, id);
create index scheduled_posts_due on scheduled_posts (scheduled_at) where failure is null;

create table media_holds (
  media_id bigint not null references media (id) on delete cascade,
  holder_id bigint not null,
  primary key (media_id, holder_id)
) ${clustered};
create index media_holds_holder on media_holds (holder_id);

alter table accounts add column avatar_description text not null default '';
alter table accounts add column header_description text not null default '';
`;
