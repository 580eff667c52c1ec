import type { Migration } from "./migration.js";

export const archives: Migration = ({ id, clustered }) => `
alter table posts add column imported boolean not null default false;
alter table import_rows add column kind text;

create table archives (
  import_id ${id} references imports (id) on delete cascade,
  listed boolean not null default false
);

create table archive_files (
  import_id bigint not null references archives (import_id) on delete cascade,
  name text not null,
  packing text not null,
  start bigint not null,
  packed_size bigint not null,
  size bigint not null,
  checksum bigint,
  used_by integer,
  primary key (import_id, name)
) ${clustered};
`;
