import type { Migration } from "./migration.js";

export const federation: Migration = ({ serial, json, clustered }) => `
create table documents (
  id ${serial},
  uri text not null unique,
  type text not null,
  owner text,
  document ${json} not null,
  stored_at bigint not null
);
create index documents_owner on documents (owner);

create table collection_items (
  id ${serial},
  collection text not null,
  item text not null,
  added_at bigint not null,
  unique (item, collection)
);
create index collection_items_order on collection_items (collection, id);

create table signing_keys (actor text primary key, rsa text not null, ed25519 text not null);

create table remote_keys (key_id text primary key, actor text not null) ${clustered};
create index remote_keys_actor on remote_keys (actor);

create table outgoing (
  id ${serial},
  sender text not null,
  activity_uri text not null,
  type text not null,
  object_uri text,
  followers_only boolean not null,
  body text not null,
  created_at bigint not null,
  unique (activity_uri, sender)
);
create index outgoing_object on outgoing (object_uri);

create table deliveries (
  outgoing_id bigint not null references outgoing (id) on delete cascade,
  inbox text not null,
  host text not null,
  sender text not null,
  state text not null default 'pending',
  attempts integer not null default 0,
  error text,
  remote_status integer,
  updated_at bigint not null,
  primary key (outgoing_id, inbox)
) ${clustered};
create index deliveries_pending on deliveries (sender, inbox, outgoing_id) where state = 'pending';
create index deliveries_abandoned on deliveries (host) where state = 'abandoned';

create table lanes (
  id ${serial},
  sender text not null,
  inbox text not null,
  host text not null,
  bulk boolean not null,
  due_at bigint not null,
  not_before bigint not null default 0,
  failures integer not null default 0,
  lease text,
  unique (sender, inbox)
);
create index lanes_due on lanes (bulk, due_at);
create index lanes_host on lanes (host);

create table failing_hosts (
  host text primary key,
  failing_since bigint not null,
  failed_at bigint not null,
  failures integer not null,
  error text not null,
  retry_at bigint not null,
  untried_at bigint not null,
  asked_until bigint not null
) ${clustered};

create table fan_outs (
  outgoing_id bigint primary key references outgoing (id) on delete cascade,
  sender text not null,
  position bigint
);
create index fan_outs_sender on fan_outs (sender, outgoing_id);
`;
