import type { Runtime } from "../../platform/platform.js";
import type { Accounts } from "../accounts/accounts.js";
import type { Posts } from "../posts/posts.js";
import type { RelationshipInternals } from "../relationships/relationships.js";

export interface TimelinesDeps extends Runtime {
  accounts: Accounts;
  posts: Posts;
  relationshipInternals: RelationshipInternals;
}
