import type { Migration } from "./migration.js";

export const browserPush: Migration = () => `
alter table tokens add column session_id bigint references sessions (id) on delete cascade;
create unique index tokens_session on tokens (session_id) where session_id is not null;
`;
