// Whom a local post names and cannot be sent to. Its author is always told.
import { sql } from "kysely";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { storable, truncate } from "../../../base/text/excerpt.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { type Account, whyUnavailable } from "../../accounts/index.js";
import { blocks } from "../../relationships/index.js";

const MAX_NAME_LENGTH = 600;

export interface Unreached {
  /** `@name@domain`, or an id where no handle is known. */
  recipient: string;
  server: string;
  reason: string;
}

export const BLOCKED = "you block that account or its domain";

/** Those of the accounts whom the author blocks. */
export async function blockedAmong(
  on: Queryable,
  authorId: Id,
  accounts: Account[],
): Promise<Account[]> {
  if (accounts.length === 0) return [];
  const ids = accounts.map(({ id }) => id);
  const rows = await on.query
    .selectFrom("accounts")
    .select("id")
    .where(oneOf("id", ids))
    .where(blocks(authorId, sql.ref("accounts.id")))
    .execute();
  const blocked = new Set(rows.map(({ id }) => id));
  return accounts.filter(({ id }) => blocked.has(id));
}

export function unreachedAccount(account: Account, reason = whyUnavailable(account)): Unreached[] {
  return reason ? [{ recipient: `@${account.handle}`, server: account.host, reason }] : [];
}

export function describeUnreached({ recipient, reason }: Omit<Unreached, "server">): string {
  return `${recipient} cannot be reached: ${reason}`;
}

/** A direct post that missed one of its few readers is not what its author meant to send. */
export function refuseUnreached(unreached: Unreached[]): void {
  if (unreached.length === 0) return;
  const first = unreached.slice(0, 5).map(describeUnreached);
  throw new KithError(422, "unreachable_mention", first.join("; "));
}

export async function recordUnreached(
  tx: Transaction,
  postId: Id,
  unreached: Unreached[],
): Promise<void> {
  if (unreached.length === 0) return;
  const short = (text: string): string => storable(truncate(text, MAX_NAME_LENGTH));
  const rows = unreached.map(({ recipient, server, reason }) => ({
    post_id: postId,
    recipient: short(recipient),
    server: short(server),
    reason: short(reason),
  }));
  await tx.query
    .insertInto("unreached")
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function forgetUnreached(tx: Transaction, postId: Id): Promise<void> {
  await tx.query.deleteFrom("unreached").where("post_id", "=", postId).execute();
}

export function unreachedBy(on: Queryable, postId: Id): Promise<Unreached[]> {
  return on.query
    .selectFrom("unreached")
    .select(["recipient", "server", "reason"])
    .where("post_id", "=", postId)
    .orderBy("recipient")
    .execute();
}
