import type { Migration } from "./migration.js";

export const joining: Migration = ({ clustered }) => `
alter table users add column moderator boolean not null default false;
alter table users add column email text;
alter table users add column email_confirmed boolean not null default false;
alter table users add column locale text;
alter table users add column sign_up_address text;
alter table users add column sign_up_reason text;
alter table users add column invited_by bigint;
alter table users add column joined_through bigint;

create table visits (
  day integer not null,
  account_id bigint not null references accounts (id) on delete cascade,
  primary key (day, account_id)
) ${clustered};
create index visits_of_account on visits (account_id, day);
`;
