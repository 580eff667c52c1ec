import { sql } from "kysely";
import { DAY } from "../../base/clock.js";
import { compareIds, type Id } from "../../base/ids.js";
import { statement, type Transaction } from "../../platform/database/database.js";
import type { Account } from "../accounts/index.js";

export interface CountChange {
  follower: Account;
  followed: Account;
  by: 1 | -1;
}

type Tally = { id: Id; local: boolean; following: number; gained: number; lost: number };

const addToAccount = statement<{ id: Id; followers: number; following: number }>()(
  (query, { id, followers, following }) =>
    query
      .updateTable("account_stats")
      .set({
        followers: sql`followers + ${followers}`,
        following: sql`following + ${following}`,
      })
      .where("account_id", "=", id),
);

const addToDay = statement<{ id: Id; day: number; gained: number; lost: number }>()(
  (query, { id, day, gained, lost }) =>
    query
      .insertInto("follower_days")
      .values({ account_id: id, day, gained, lost })
      .onConflict((conflict) =>
        conflict.columns(["account_id", "day"]).doUpdateSet({
          gained: sql`follower_days.gained + excluded.gained`,
          lost: sql`follower_days.lost + excluded.lost`,
        }),
      ),
);

const followersOf = (id: Id): string => `followers ${id}`;

/** No follow of the account begins or ends until `tx` does, so it and a post cannot miss each other. */
export function holdFollowers(tx: Transaction, accountId: Id): void {
  tx.share(followersOf(accountId));
}

/** Accounts are written in the order of their ids, so that no two transactions wait for each other. */
export async function addToCounts(
  tx: Transaction,
  changes: CountChange[],
  now: number,
): Promise<void> {
  const tallies = new Map<Id, Tally>();
  const tallyOf = ({ id, local }: Account): Tally => {
    const tally = tallies.get(id) ?? { id, local, following: 0, gained: 0, lost: 0 };
    tallies.set(id, tally);
    return tally;
  };
  for (const { follower, followed, by } of changes) {
    tallyOf(follower).following += by;
    tallyOf(followed)[by > 0 ? "gained" : "lost"]++;
  }
  const day = Math.floor(now / DAY);
  if (changes.length > 0)
    tx.lock(...new Set(changes.map(({ followed }) => followersOf(followed.id))));
  const inOrder = [...tallies.values()].sort((a, b) => compareIds(a.id, b.id));
  for (const { id, local, following, gained, lost } of inOrder) {
    await tx.write(addToAccount, { id, followers: gained - lost, following });
    if (local && gained + lost > 0) await tx.write(addToDay, { id, day, gained, lost });
  }
}
