export type RelationshipTables = Record<never, never>;
