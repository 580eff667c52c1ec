// What has to stay keeps only what it stays for, since a stranger chose how large it is.

import type { Document } from "../../activitypub/engine/store.js";
import { recipientsOf } from "../../activitypub/vocabulary/addressing.js";
import { idOf, typeOf } from "../../activitypub/vocabulary/values.js";
import { PUBLIC } from "../../activitypub/vocabulary/vocabulary.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { storedSize } from "../../platform/database/stored-size.js";
import type { Batch } from "./sweep.js";

/** Several times an honest one. */
const MAX_ACTIVITY_BYTES = 8 * 1024;
const MAX_TYPE_LENGTH = 100;

/** Nobody here asks whom another server's deleted post was for. */
export async function shrinkTombstone(tx: Transaction, tombstone: Document): Promise<void> {
  const { id, type, deleted, attributedTo } = tombstone;
  const formerType = typeOf({ type: tombstone.formerType })?.slice(0, MAX_TYPE_LENGTH);
  if (recipientsOf(tombstone).length === 0 && formerType === tombstone.formerType) return;
  await replace(tx, { id, type, formerType, deleted, attributedTo });
}

/** Those among these rows that stay for as long as they are in force. */
export async function shrinkActivities(
  { tx, cutoff, config }: Batch,
  ids: number[],
): Promise<void> {
  const ours = `${config.origin}/`;
  const rows = await tx.query
    .selectFrom("documents")
    .select("uri")
    .where(oneOf("id", ids))
    .where("stored_at", "<", cutoff)
    .where("type", "in", ["Like", "Announce", "Follow", "Block"])
    .where(storedSize("document"), ">", MAX_ACTIVITY_BYTES)
    .execute();
  for (const { uri } of rows.filter((row) => !row.uri.startsWith(ours))) {
    const { type, document } = await tx.query
      .selectFrom("documents")
      .select(["type", "document"])
      .where("uri", "=", uri)
      .executeTakeFirstOrThrow();
    const [actor, object] = [idOf(document.actor), idOf(document.object)];
    const to = recipientsOf(document).filter((id) => id === PUBLIC || id === `${actor}/followers`);
    await replace(tx, { id: uri, type, actor, object, target: idOf(document.target), to });
  }
}

async function replace(tx: Transaction, document: Document): Promise<void> {
  await tx.query
    .updateTable("documents")
    .set({ document: toJson(document) })
    .where("uri", "=", document.id)
    .execute();
}
