import type { Migration } from "./migration.js";

export const profiles: Migration = ({ dialect }) => `
alter table accounts add column indexable boolean not null default false;
update accounts set indexable = true where not local and exists (
  select 1 from documents where documents.uri = accounts.uri and document -> 'indexable' = 'true'
);

alter table account_stats add column unseen_followers integer not null default 0;
alter table account_stats add column unseen_following integer not null default 0;
alter table account_stats add column stated_posts integer not null default 0;
alter table account_stats add column totals_asked_at bigint;

create index posts_open_local on posts (account_id)
  where local and visibility in ('public', 'unlisted');

-- An edit cannot be later than its arrival.
update posts set edited_at = (select stored_at from documents where documents.uri = posts.uri)
where not local and edited_at is not null
  and edited_at > (select stored_at from documents where documents.uri = posts.uri);

-- Votes used to date a poll. An open one keeps that date, or its next totals would seem older.
update documents
set document = ${dialect === "sqlite" ? "json_remove(document, '$.updated')" : "document - 'updated'"}
where type = 'Question' and document ->> 'closed' is not null and exists (
  select 1 from posts where posts.uri = documents.uri and local and edited_at is null
);
`;
