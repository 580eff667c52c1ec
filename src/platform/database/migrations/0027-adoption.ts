import type { Migration } from "./migration.js";

export const adoption: Migration = () => `
alter table signing_keys add column rsa_fragment text;
alter table accounts add column noindex boolean not null default false;
`;
