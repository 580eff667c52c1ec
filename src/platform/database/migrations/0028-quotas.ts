import type { Migration } from "./migration.js";

// Unlogged, so that counting a request syncs nothing and addresses stay out of the log's archives.
// SQLite counts in memory, and its index of replies ends in the id already.
const POSTGRES = `
create table quotas (
  key text collate "C" primary key,
  granted double precision not null,
  used integer not null,
  ends_at double precision not null
);
alter table quotas set unlogged;

drop index posts_replies;
create index posts_replies on posts (in_reply_to_id, id) where in_reply_to_id is not null;
`;

export const quotas: Migration = ({ dialect }) => (dialect === "postgres" ? POSTGRES : "");
