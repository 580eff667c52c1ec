import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id) on delete cascade";
const post = "bigint not null references posts (id) on delete cascade";

export const finding: Migration = ({ id, json, clustered }) => `
alter table posts add column card ${json};

create table post_links (link text not null, post_id ${post}, primary key (link, post_id)) ${clustered};
create index post_links_post on post_links (post_id);

create table link_previews (link text primary key, preview ${json}, expires_at bigint not null);
create index link_previews_expiry on link_previews (expires_at);

create table trends (
  kind text not null,
  subject text not null,
  post_id ${post},
  place integer not null,
  primary key (kind, subject, post_id)
) ${clustered};
create index trends_post on trends (post_id);

create table hidden_trends (
  kind text not null,
  subject text not null,
  label text not null,
  created_at bigint not null,
  primary key (kind, subject)
) ${clustered};

create table dismissed_suggestions (
  account_id ${account},
  target_id ${account},
  primary key (account_id, target_id)
) ${clustered};
create index dismissed_suggestions_target on dismissed_suggestions (target_id);

create table relays (
  id ${id},
  url text not null,
  style text not null,
  inbox text not null unique,
  actor text,
  follow_uri text not null,
  state text not null,
  created_at bigint not null
);
`;
