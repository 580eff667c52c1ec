export type FederationTables = Record<never, never>;
