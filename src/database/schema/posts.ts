export type PostTables = Record<never, never>;
