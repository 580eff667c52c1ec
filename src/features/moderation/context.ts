import type { Network } from "../../activitypub/transport/network.js";
import { invalid } from "../../base/errors.js";
import { storable } from "../../base/text/excerpt.js";
import type { Runtime } from "../../platform/platform.js";
import type { Accounts } from "../accounts/accounts.js";
import type { Federation } from "../federation/federation.js";
import type { Media } from "../media/media.js";
import type { Posts } from "../posts/posts.js";
import type { RelationshipInternals } from "../relationships/relationships.js";

export interface ModerationDeps extends Runtime {
  network: Network;
  federation: Federation;
  media: Media;
  accounts: Accounts;
  relationshipInternals: RelationshipInternals;
  posts: Posts;
}

export const MAX_COMMENT_LENGTH = 5000;

/** Free text, fit to store. */
export function checkComment(field: string, text = "", limit = MAX_COMMENT_LENGTH): string {
  const comment = storable(text).trim();
  if ([...comment].length <= limit) return comment;
  throw invalid(`${field} is over the limit of ${limit} characters`);
}
