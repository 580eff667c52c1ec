import { sql } from "kysely";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";

const selectLocalFollower = statement<{ actor: string }>()((query, { actor }) =>
  query
    .selectFrom("accounts")
    .innerJoin("follows", "follows.followed_id", "accounts.id")
    .select("follows.id")
    .where("accounts.uri", "=", actor)
    .where(sql<boolean>`local_follower and accepted`)
    .limit(1),
);

export async function isFollowedHere(on: Queryable, actor: string): Promise<boolean> {
  return (await on.run(selectLocalFollower, { actor })).length > 0;
}

export function readFollowedAhead(tx: Transaction, actor: string): void {
  tx.readAhead(selectLocalFollower, { actor });
}
