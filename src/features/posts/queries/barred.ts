// A reply to the blocker's own post never joins the thread. This is for those further down.
import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";

/** For each reply, those of `authorIds` who had blocked its author when it came or last changed. */
export async function blockersOf(
  { query }: Queryable,
  replyIds: Id[],
  authorIds: Id[],
): Promise<Map<Id, Set<Id>>> {
  const storedAt = sql`(select stored_at from documents where documents.uri = posts.uri)`;
  // The sum keeps SQLite from trying every author for every reply.
  const amongAuthors = (column: string): RawBuilder<unknown> =>
    oneOf(sql`cast(${sql.ref(column)} + 0 as bigint)`, authorIds);
  const { rows } = await sql<{ id: Id; blocker_id: Id }>`
    select posts.id, blocks.account_id as blocker_id from posts cross join blocks
    where ${oneOf("posts.id", replyIds)} and blocks.target_id = posts.account_id
      and ${amongAuthors("blocks.account_id")} and blocks.created_at <= ${storedAt}
    union all
    select posts.id, domain_blocks.account_id from posts cross join accounts cross join domain_blocks
    where ${oneOf("posts.id", replyIds)} and accounts.id = posts.account_id
      and domain_blocks.domain in (accounts.domain, accounts.host)
      and ${amongAuthors("domain_blocks.account_id")}
      and domain_blocks.created_at <= ${storedAt}`.execute(query);
  const blockers = new Map<Id, Set<Id>>();
  for (const { id, blocker_id } of rows)
    blockers.set(id, (blockers.get(id) ?? new Set()).add(blocker_id));
  return blockers;
}
