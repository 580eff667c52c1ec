import type { Migration } from "./migration.js";

export const announcements: Migration = ({ id, json, clustered }) => `
create table announcements (
  id ${id},
  text text not null,
  content text not null,
  mention_ids ${json} not null,
  emojis ${json} not null,
  publish_at bigint not null,
  ends_at bigint,
  updated_at bigint not null
);

create table announcement_dismissals (
  announcement_id bigint not null references announcements (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  primary key (announcement_id, account_id)
) ${clustered};
create index announcement_dismissals_of_account on announcement_dismissals (account_id);

create table announcement_reactions (
  announcement_id bigint not null references announcements (id) on delete cascade,
  name text not null,
  account_id bigint not null references accounts (id) on delete cascade,
  emoji_id bigint references custom_emojis (id) on delete cascade,
  created_at bigint not null,
  primary key (announcement_id, name, account_id)
) ${clustered};
create index announcement_reactions_of_account on announcement_reactions (account_id);
create index announcement_reactions_of_emoji on announcement_reactions (emoji_id);
`;
