import type { Migration } from "./migration.js";

export const guards: Migration = ({ id, json, clustered }) => `
create table jobs_set_aside (
  id ${id},
  name text not null,
  payload ${json} not null,
  set_aside_at bigint not null
);

create table unreached (
  post_id bigint not null references posts (id) on delete cascade,
  recipient text not null,
  server text not null,
  reason text not null,
  primary key (post_id, recipient)
) ${clustered};

create index domain_blocks_domain on domain_blocks (domain);
`;
