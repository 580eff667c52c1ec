export * from "../activitypub/shared-exports.js";
export type { Page, PageQuery } from "../base/page.js";
export { createKith } from "./kith.js";
export type { Account, AccountRef } from "./types/accounts.js";
export type { Kith, KithOptions } from "./types/kith.js";
export type { Happenings, KithPost, NewPost, PostChanges, PostRef, Visibility, } from "./types/posts.js";
export type { Relationship, RelationshipEvent } from "./types/relationships.js";
