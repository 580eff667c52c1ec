import type { Migration } from "./migration.js";

export const system: Migration = ({ clustered }) => `
create table settings (name text primary key, value text not null) ${clustered};
`;
