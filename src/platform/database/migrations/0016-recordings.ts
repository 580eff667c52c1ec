import type { Migration } from "./migration.js";

export const recordings: Migration = ({ json }) => `
alter table media add column playback ${json};
alter table media add column source_key text;
alter table media add column failure text;
create index media_unstripped on media (id) where width is null and playback is null;
`;
