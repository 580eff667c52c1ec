import type { Migration } from "./migration.js";

export const words: Migration = () => `
alter table followed_tags add column name text not null default '';
update followed_tags set name = tag;

alter table block_list_entries add column action text not null default 'pause';

-- The rest takes more than SQL, so the jobs that do it are due at once.
insert into settings (name, value) select 'reindexing', 'users'
  where exists (select 1 from users) or exists (select 1 from posts);
insert into schedules (name, last_at) select 'every:search.reindex', 0
  where exists (select 1 from settings where name = 'reindexing');
update schedules set last_at = 0
  where name = 'every:moderation.refresh-block-lists' and exists (select 1 from block_lists);
`;
