// Which inboxes were sent a post or a boost. Its edits and its end go there, whoever follows by then.
import { sql } from "kysely";
import { toJson } from "../../platform/database/columns.js";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";

/** A row of `outgoing` that spreads a post or a boost, and the id of that. */
const SPREAD_URI = sql<string | null>`case when outgoing.type = 'Announce' then activity_uri
  when outgoing.type in ('Create', 'Update') then object_uri end`;

type Spread = { sender: string; uri: string };

const selectSent = statement<Spread>()((query, { sender, uri }) =>
  query
    .selectFrom("outgoing")
    .innerJoin("deliveries", "deliveries.outgoing_id", "outgoing.id")
    .select(["inbox", "state"])
    .where(sql<boolean>`(object_uri = ${uri} or activity_uri = ${uri})`)
    .where(SPREAD_URI, "=", uri)
    .where("outgoing.sender", "=", sender),
);

const selectKept = statement<Spread>()((query, { sender, uri }) =>
  query.selectFrom("holders").select("inboxes").where("uri", "=", uri).where("sender", "=", sender),
);

/** Those that may have it, or soon will. With `surely`, only those that have taken it. */
export async function holdersOf(on: Queryable, spread: Spread, surely = false): Promise<string[]> {
  const sent = await on.run(selectSent, spread);
  const [kept] = await on.run(selectKept, spread);
  const holding = sent.filter(({ state }) => !surely || state === "delivered");
  return [...new Set([...holding.map(({ inbox }) => inbox), ...(kept?.inboxes ?? [])])];
}

export async function forgetHolders(tx: Transaction, uri: string): Promise<void> {
  await tx.query.deleteFrom("holders").where("uri", "=", uri).execute();
}

/** Call before these rows of the ledger are pruned. */
export async function keepHolders(tx: Transaction, outgoingIds: number[]): Promise<void> {
  const spreads = await tx.query
    .selectFrom("outgoing")
    .innerJoin("posts", (join) => join.on("posts.uri", "=", SPREAD_URI))
    .select(["sender", "posts.uri"])
    .distinct()
    .where(oneOf("outgoing.id", outgoingIds))
    .where("posts.local", "=", true)
    .execute();
  for (const spread of spreads) await keep(tx, spread, await holdersOf(tx, spread, true));
}

/** For inboxes whose servers have come by it in another way. */
export async function addHolders(
  tx: Transaction,
  spread: Spread,
  inboxes: string[],
): Promise<void> {
  if (inboxes.length === 0) return;
  const [kept] = await tx.run(selectKept, spread);
  await keep(tx, spread, [...new Set([...(kept?.inboxes ?? []), ...inboxes])]);
}

async function keep(tx: Transaction, spread: Spread, all: string[]): Promise<void> {
  const inboxes = toJson(all);
  await tx.query
    .insertInto("holders")
    .values({ ...spread, inboxes })
    .onConflict((conflict) => conflict.column("uri").doUpdateSet({ inboxes }))
    .execute();
}
