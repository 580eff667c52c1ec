import { invalid, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { isLongerThan } from "../../base/text/words.js";
import type { Transaction } from "../../platform/database/database.js";
import { requireLocalAccount } from "../accounts/index.js";
import { lockRelationships } from "../relationships/index.js";

/** Trims a title or a keyword, and refuses one that is blank or too long. */
export function checkText(field: string, text: string, maxLength: number): string {
  const trimmed = text.trim();
  if (trimmed === "") throw invalid(`${field} must not be blank`);
  if (!isLongerThan(trimmed, maxLength)) return trimmed;
  throw invalid(`${field} must be at most ${maxLength} characters`);
}

/** Refuses a change that would leave an account with `count` of something, if that is too many. */
export function checkCount(count: number, most: number, things: string): void {
  if (count <= most) return;
  throw new KithError(422, "limit_reached", `An account can have at most ${most} ${things}`);
}

/** Holds up the account's other changes, so that two cannot both pass a check. */
export async function lockOwner(tx: Transaction, ownerId: Id): Promise<void> {
  await lockRelationships(tx, await requireLocalAccount(tx, ownerId));
}
