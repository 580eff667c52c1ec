import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { endSessions } from "./sessions.js";
import { endTokens } from "./tokens.js";

/** Ends everything that acts for an account, or could be exchanged for something that does. */
export async function revokeAll(platform: Platform, tx: Transaction, accountId: Id): Promise<void> {
  await tx.query.deleteFrom("authorization_codes").where("account_id", "=", accountId).execute();
  await endTokens(platform, tx, { account_id: accountId });
  await endSessions(tx, accountId);
}
