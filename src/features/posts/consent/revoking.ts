import type { RawBuilder } from "kysely";
import { sql } from "kysely";
import { KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { requireLocalAccount } from "../../accounts/index.js";
import type { PostsContext } from "../context.js";
import { postById, requirePost } from "../find.js";
import type { Post } from "../post.js";
import { removeReactions } from "../projection/emoji-reactions.js";
import { consentTo } from "./consents.js";
import { endQuote } from "./quotes.js";

const REVOKE: JobName<{ ownerId: Id }> = "posts.revoke-quotes";
const AT_ONCE = 25;

/** Returns the quoting post. */
export function revokeQuote(
  context: PostsContext,
  accountId: Id,
  postId: Id,
  quotingId: Id,
): Promise<Post> {
  return context.db.transaction(async (tx) => {
    await requireLocalAccount(tx, accountId);
    const target = await requirePost(tx, accountId, postId);
    if (target.accountId !== accountId)
      throw new KithError(403, "not_owner", "Only its author can revoke a quote of a post");
    const quoting = await postById(tx, quotingId);
    const consent = quoting && (await consentTo(tx, "quote", quoting.uri, target));
    if (!quoting || !consent) throw notFound("Quote");
    await endQuote(context, tx, consent);
    return (await postById(tx, quotingId)) ?? quoting;
  });
}

/** A block, and a domain block that severs, end the blocked accounts' quotes of the blocker, and take their emoji off its posts. */
export function revokeOnBlock(context: PostsContext): void {
  const { db, jobs, relationships } = context;

  /** Says whether there may be more. */
  async function revokeSome(tx: Transaction, ownerId: Id): Promise<boolean> {
    const consents = await tx.query
      .selectFrom("consents")
      .selectAll()
      .where("owner_id", "=", ownerId)
      .where(sql<boolean>`kind = 'quote' and state in ('accepted', 'pending')`)
      .where(isCutOffBy(ownerId, "consents.account_id"))
      .limit(AT_ONCE)
      .execute();
    for (const consent of consents) await endQuote(context, tx, consent);
    const reactions = await tx.query
      .selectFrom("reactions")
      .innerJoin("posts", "posts.id", "reactions.post_id")
      .select(["reactions.id", "reactions.account_id"])
      .where("posts.account_id", "=", ownerId)
      .where(sql<boolean>`posts.reactions is not null`)
      .where(isCutOffBy(ownerId, "reactions.account_id"))
      .limit(AT_ONCE)
      .execute();
    for (const { id, account_id } of reactions)
      await removeReactions(context, tx, account_id, sql`id = ${id}`);
    return consents.length === AT_ONCE || reactions.length === AT_ONCE;
  }

  async function start(tx: Transaction, ownerId: Id): Promise<void> {
    if (await revokeSome(tx, ownerId))
      await jobs.enqueue(tx, REVOKE, { ownerId }, { key: `revoke-quotes ${ownerId}` });
  }

  relationships.hooks.event.add(async (tx, { type, sourceId }) => {
    if (type === "relationship.blocked") await start(tx, sourceId);
  });
  relationships.hooks.domainBlock.add(async (tx, { id }, _, mode) => {
    if (mode === "sever") await start(tx, id);
  });
  jobs.handle(REVOKE, async ({ ownerId }) => {
    while (await db.transaction((tx) => revokeSome(tx, ownerId)));
  });
}

/** A domain that is only paused may come back. */
function isCutOffBy(ownerId: Id, column: string): RawBuilder<boolean> {
  const other = sql.ref(column);
  return sql`(exists (select 1 from blocks where blocks.account_id = ${ownerId} and blocks.target_id = ${other})
    or exists (select 1 from accounts cross join domain_blocks where accounts.id = ${other}
      and domain_blocks.account_id = ${ownerId} and mode = 'sever'
      and domain_blocks.domain in (accounts.domain, accounts.host)))`;
}
