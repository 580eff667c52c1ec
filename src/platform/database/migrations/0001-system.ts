import type { Migration } from "./migration.js";

export const system: Migration = (ddl) => `
create table settings (name text primary key, value text not null) ${ddl.clustered};
create table schedules (name text primary key, last_at bigint not null) ${ddl.clustered};
${(ddl.dialect === "sqlite" ? sqliteOnly : postgresOnly)(ddl)}
`;

const sqliteOnly: Migration = ({ serial, json, clustered }) => `
create virtual table post_search using fts5 (words, tokenize = 'ascii', detail = 'none', columnsize = 0);

create table jobs (
  id ${serial},
  name text not null,
  payload ${json} not null,
  key text,
  run_at bigint not null,
  attempts integer not null default 0,
  locked_at bigint,
  replaced boolean not null default false
);
create unique index jobs_key on jobs (key) where key is not null;
create index jobs_queue on jobs (locked_at, run_at);

create table event_listeners (name text primary key, seen_at bigint not null) ${clustered};
create table event_log (id ${serial}, message text not null, sent_at bigint not null);
`;

const postgresOnly: Migration = ({ id }) => `
create table post_search (id ${id}, words text not null);
create index post_search_words on post_search using gin (to_tsvector('simple', words));
`;
