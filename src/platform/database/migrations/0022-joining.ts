import type { Migration } from "./migration.js";

export const joining: Migration = ({ id, clustered }) => `
alter table users add column moderator boolean not null default false;
alter table users add column email text;
alter table users add column email_confirmed boolean not null default false;
alter table users add column next_email text;
create unique index users_email on users (email) where email_confirmed;
alter table users add column locale text;
alter table users add column sign_up_address text;
alter table users add column sign_up_reason text;
alter table users add column invited_by bigint;
alter table users add column joined_through bigint;

create table visits (
  day integer not null,
  account_id bigint not null references accounts (id) on delete cascade,
  seen_at bigint not null default 0,
  primary key (day, account_id)
) ${clustered};
create index visits_of_account on visits (account_id, day);

create table applicants (
  id ${id},
  username text not null,
  name text not null unique,
  password_hash text not null,
  email text,
  email_confirmed boolean not null,
  awaits_email boolean not null,
  approved boolean not null,
  vetted boolean not null default false,
  reason text,
  locale text,
  address text,
  app_id bigint,
  staff_told boolean not null default false,
  created_at bigint not null
);
create index applicants_email on applicants (email);
alter table tokens add column applicant_id bigint references applicants (id) on delete cascade;
create index tokens_applicant on tokens (applicant_id) where applicant_id is not null;

create table email_links (
  hash text primary key,
  purpose text not null,
  holder_id bigint not null,
  bound_to text not null,
  made_by bigint,
  expires_at bigint not null
) ${clustered};

create table sign_up_blocks (
  id ${id},
  kind text not null,
  value text not null,
  effect text not null,
  comment text not null,
  created_at bigint not null,
  expires_at bigint,
  unique (kind, value)
);
`;
