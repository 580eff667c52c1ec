import type { Network } from "../../activitypub/transport/network.js";
import { invalid } from "../../base/errors.js";
import type { Hook } from "../../base/hook.js";
import type { Id } from "../../base/ids.js";
import { storable } from "../../base/text/excerpt.js";
import { isLongerThan } from "../../base/text/words.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Delivery } from "../delivery/index.js";
import type { Federation } from "../federation/index.js";
import type { Mail } from "../mail/index.js";
import type { Media } from "../media/index.js";
import type { Posts } from "../posts/index.js";
import type { Relationships } from "../relationships/index.js";
import type { ServerSettings } from "../settings/index.js";

/** Each runs in the transaction that made the change. */
export interface ModerationHooks {
  /** These staff are to hear of a new report. */
  reported: Hook<[tx: Transaction, report: { id: Id; reporterId: Id }, staffIds: Id[]]>;
  warned: Hook<[tx: Transaction, accountId: Id, warningId: Id]>;
  appealDecided: Hook<[tx: Transaction, accountId: Id, warningId: Id]>;
}

export interface ModerationDeps extends Platform {
  hooks: ModerationHooks;
  settings: ServerSettings;
  mail: Mail;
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
