export type TimelineTables = Record<never, never>;
