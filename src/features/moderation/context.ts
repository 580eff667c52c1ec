import type { Network } from "../../activitypub/transport/network.js";
import { invalid } from "../../base/errors.js";
import { storable } from "../../base/text/excerpt.js";
import { isLongerThan } from "../../base/text/words.js";
import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Delivery } from "../delivery/index.js";
import type { Federation } from "../federation/index.js";
import type { Media } from "../media/index.js";
import type { Posts } from "../posts/index.js";
import type { Relationships } from "../relationships/index.js";

export interface ModerationDeps extends Platform {
  network: Network;
  federation: Federation;
  delivery: Delivery;
  media: Media;
  accounts: Accounts;
  relationships: Relationships;
  posts: Posts;
}

export const MAX_COMMENT_LENGTH = 5000;

/** Free text, fit to store. */
export function checkComment(field: string, text = "", limit = MAX_COMMENT_LENGTH): string {
  const comment = storable(text).trim();
  if (!isLongerThan(comment, limit)) return comment;
  throw invalid(`${field} is over the limit of ${limit} characters`);
}
