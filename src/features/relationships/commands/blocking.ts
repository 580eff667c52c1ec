import { sendBlock, sendUndoBlock } from "../activities/messages.js";
import { part } from "../follows.js";
import { blockOf } from "../rows.js";
import { emit, type Pair } from "../work.js";
import { checkPrivateText } from "./following.js";

export interface BlockOptions {
  /** Private. */
  reason?: string;
}

/** Blocking again sends the Block again, in case the other server has lost it. */
export async function block(pair: Pair, { reason }: BlockOptions = {}): Promise<void> {
  checkPrivateText(reason, "reason");
  await part(pair);
  const uri = await sendBlock(pair, (await blockOf(pair))?.uri ?? undefined);
  await storeBlock(pair, { uri, reason });
  await pair.work.tx.query
    .updateTable("pairs")
    .set({ preapproved: false })
    .where("account_id", "=", pair.source.id)
    .where("target_id", "=", pair.target.id)
    .execute();
}

export async function unblock(pair: Pair): Promise<void> {
  const existing = await blockOf(pair);
  if (!existing) return;
  if (existing.uri) await sendUndoBlock(pair, existing.uri);
  await dropBlock(pair);
}

export async function storeBlock(
  pair: Pair,
  columns: { uri: string | undefined; reason?: string },
): Promise<void> {
  const { work, source, target } = pair;
  const existing = await blockOf(pair);
  if (existing) {
    await work.tx.query
      .updateTable("blocks")
      .set({ ...columns, id: existing.id })
      .where("id", "=", existing.id)
      .execute();
    return;
  }
  const ids = { id: work.ids.next(), account_id: source.id, target_id: target.id };
  await work.tx.query
    .insertInto("blocks")
    .values({ ...ids, ...columns, created_at: work.clock.now() })
    .execute();
  await emit(pair, "relationship.blocked");
}

export async function dropBlock(pair: Pair): Promise<void> {
  const { work, source, target } = pair;
  const dropped = await work.tx.query
    .deleteFrom("blocks")
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .returning("id")
    .execute();
  if (dropped.length > 0) await emit(pair, "relationship.unblocked");
}
