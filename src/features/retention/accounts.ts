import { type SelectQueryBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Schema } from "../../platform/database/schema/index.js";
import { ACTOR_CHANGED } from "../federation/index.js";
import { MAX_HOPS } from "../healing/index.js";
import { deleteDocuments } from "./documents.js";
import { BATCH_SIZE, cursorAfter, LOCK_ROWS, type Sweep } from "./sweep.js";

/** An account that any of these columns names is in use. */
const ACCOUNT_USES: string[] = [
  "blocks.account_id",
  "blocks.target_id",
  "conversation_accounts.account_id",
  "favourites.account_id",
  "follows.followed_id",
  "follows.follower_id",
  "follows.replaces_id",
  "list_members.account_id",
  "dismissed_suggestions.target_id",
  "doubts.other_id",
  "marks.source_id",
  "marks.target_id",
  "mutes.target_id",
  "notification_permissions.from_id",
  "notifications.from_id",
  "pairs.target_id",
  "poll_votes.account_id",
  "post_recipients.account_id",
  "posts.account_id",
  "repairs.other_id",
  "reports.reporter_id",
  "reports.target_id",
  "severed.account_id",
];

const IN_USE = [
  ...ACCOUNT_USES.map((use) => {
    const [table = "", column] = use.split(".");
    return sql<boolean>`exists (
      select 1 from ${sql.table(table)} used where ${sql.ref(`used.${column}`)} = accounts.id)`;
  }),
  sql<boolean>`exists (select 1 from documents
    where owner = accounts.uri and documents.uri <> accounts.uri and documents.type <> 'Tombstone')`,
];

/** Remote accounts that nothing refers to and no admin has acted on. They are fetched again if needed. */
export const sweepAccounts: Sweep = async ({ tx, after, cutoff, events }) => {
  const window = await tx.query
    .selectFrom("accounts")
    .select("id")
    .where("id", ">", after)
    .orderBy("id")
    .limit(BATCH_SIZE)
    .execute();
  const ids = window.map(({ id }) => id);
  const locked = await unusedAmong(tx, ids, cutoff).modifyEnd(LOCK_ROWS).execute();
  const uris: string[] = [];
  for (const { id, uri } of locked.length > 0 ? await unusedAmong(tx, ids, cutoff).execute() : []) {
    if (!(await isSuccessorOfUsed(tx, id, cutoff))) uris.push(uri);
  }

  await tx.query.deleteFrom("accounts").where(oneOf("uri", uris)).execute();
  await tx.query.deleteFrom("remote_keys").where(oneOf("actor", uris)).execute();
  await deleteDocuments(tx, uris);
  // A copy in memory would let its activities in with no account to put them under.
  for (const actor of uris) events.publish(tx, ACTOR_CHANGED, { actor });
  return { pruned: uris.length, next: cursorAfter(window) };
};

function unusedAmong(
  tx: Transaction,
  ids: Id[],
  cutoff: number,
): SelectQueryBuilder<Schema, "accounts", { id: Id; uri: string }> {
  return tx.query
    .selectFrom("accounts")
    .select(["id", "uri"])
    .where(oneOf("id", ids))
    .where("local", "=", false)
    .where("updated_at", "<", cutoff)
    .where("limited_at", "is", null)
    .where("sensitized_at", "is", null)
    .where("suspended_by", "is distinct from", "admin")
    .where((eb) => eb.not(eb.or(IN_USE)));
}

/** Accounts that have only moved to one another do not keep each other. */
async function isSuccessorOfUsed(tx: Transaction, id: Id, cutoff: number): Promise<boolean> {
  let ids = [id];
  for (let moves = 0; moves < MAX_HOPS; moves++) {
    const earlier = await tx.query
      .selectFrom("accounts")
      .select("id")
      .where(oneOf("moved_to_id", ids))
      .execute();
    ids = earlier.map((row) => row.id);
    if (ids.length === 0) break;
    if ((await unusedAmong(tx, ids, cutoff).execute()).length < ids.length) return true;
  }
  return false;
}
