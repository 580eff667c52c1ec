import type { Migration } from "./migration.js";

export const auth: Migration = ({ id, json, clustered }) => `
create table passwords (
  account_id ${id} references accounts (id) on delete cascade,
  hash text not null
);

create table two_factor (
  account_id ${id} references accounts (id) on delete cascade,
  secret text not null,
  enabled boolean not null default false,
  last_step bigint not null default 0
);

create table recovery_codes (
  account_id bigint not null references two_factor (account_id) on delete cascade,
  hash text not null,
  primary key (account_id, hash)
) ${clustered};

create table apps (
  id ${id},
  client_id text not null unique,
  secret_hash text not null,
  name text not null,
  website text,
  redirect_uris ${json} not null,
  scopes text not null,
  created_at bigint not null
);

create table tokens (
  id ${id},
  hash text not null unique,
  account_id bigint references accounts (id) on delete cascade,
  app_id bigint references apps (id) on delete cascade,
  scopes text not null,
  created_at bigint not null
);
create index tokens_account on tokens (account_id, id);
create index tokens_app on tokens (app_id, account_id);

create table authorization_codes (
  hash text primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  app_id bigint not null references apps (id) on delete cascade,
  redirect_uri text not null,
  scopes text not null,
  challenge text,
  token_id bigint,
  expires_at bigint not null
);
create index authorization_codes_account on authorization_codes (account_id);
create index authorization_codes_app on authorization_codes (app_id);

create table sessions (
  id ${id},
  hash text not null unique,
  account_id bigint not null references accounts (id) on delete cascade,
  awaiting_code boolean not null,
  user_agent text not null,
  address text,
  created_at bigint not null,
  seen_at bigint not null,
  expires_at bigint not null
);
create index sessions_account on sessions (account_id, id);

create table sign_in_attempts (
  subject text primary key,
  attempts integer not null,
  expires_at bigint not null
) ${clustered};

create table invitations (
  id ${id},
  hash text not null unique,
  created_by bigint not null references accounts (id) on delete cascade,
  note text not null,
  uses integer not null default 0,
  max_uses integer not null,
  expires_at bigint not null
);
create index invitations_creator on invitations (created_by);

create table setup_links (
  hash text primary key,
  expires_at bigint not null
) ${clustered};
`;
