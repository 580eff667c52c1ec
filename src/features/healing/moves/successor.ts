import type { Queryable } from "../../../platform/database/database.js";
import { type Account, accountById } from "../../accounts/index.js";

export const MAX_HOPS = 5;

/** Both ends must agree, or anyone could hand their followers to a stranger. */
export function claims(successor: Account, predecessor: Pick<Account, "uri">): boolean {
  return successor.alsoKnownAs.includes(predecessor.uri);
}

/** Where an account is now: itself, or the end of its verified moves. Undefined if they lead nowhere. */
export async function latestAccountOf(on: Queryable, start: Account): Promise<Account | undefined> {
  let account = start;
  for (let hops = 0; account.movedToId; hops++) {
    const next = await accountById(on, account.movedToId);
    if (!next || !claims(next, account) || hops === MAX_HOPS) return undefined;
    account = next;
  }
  return account.deleted ? undefined : account;
}
