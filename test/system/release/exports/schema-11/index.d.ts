export type { Page, PageQuery } from "./core/page.js";
export type { Account, AccountRef } from "./library/api/accounts.js";
export type { Kith, KithOptions } from "./library/api/kith.js";
export type { Relationship, RelationshipEvent } from "./library/api/relationships.js";
export { createKith } from "./library/kith.js";
export * from "./library/shared.js";
