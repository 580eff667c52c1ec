import type { Migration } from "./migration.js";

export const imports: Migration = ({ id, json, clustered }) => `
create table imports (
  id ${id},
  account_id bigint not null references accounts (id) on delete cascade,
  type text not null,
  mode text not null,
  dry_run boolean not null,
  state text not null,
  removals_listed boolean not null default false,
  started_at bigint not null,
  finished_at bigint
);
create index imports_list on imports (account_id, id);

create table import_rows (
  import_id bigint not null references imports (id) on delete cascade,
  position integer not null,
  line integer,
  address text not null,
  value ${json},
  entry text,
  outcome text not null,
  reason text,
  attempts integer not null default 0,
  due_at bigint not null default 0,
  primary key (import_id, position)
) ${clustered};
create index import_rows_outcome on import_rows (import_id, outcome, due_at, position);
`;
