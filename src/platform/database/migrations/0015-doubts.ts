import type { Migration } from "./migration.js";

export const doubts: Migration = ({ id, json }) => `
alter table deliveries add column retry_at bigint;
create index deliveries_forbidden on deliveries (inbox) where remote_status = 403;

create table holders (
  uri text primary key,
  sender text not null,
  inboxes ${json} not null
);
create index holders_sender on holders (sender);

create table doubts (
  id ${id},
  account_id bigint not null references accounts (id) on delete cascade,
  other_id bigint not null references accounts (id) on delete cascade,
  kind text not null,
  step text not null,
  follow_uri text,
  created_at bigint not null,
  unique (account_id, other_id, kind)
);
create index doubts_other on doubts (other_id);
`;
