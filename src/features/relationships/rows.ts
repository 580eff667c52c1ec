import type { Selectable } from "kysely";
import type { Id } from "../../base/ids.js";
import { statement } from "../../platform/database/database.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { Pair } from "./work.js";

export type FollowRow = Selectable<Schema["follows"]>;
export type BlockRow = Selectable<Schema["blocks"]>;

type Ids = { sourceId: Id; targetId: Id };

const selectFollow = statement<Ids>()((query, { sourceId, targetId }) =>
  query
    .selectFrom("follows")
    .selectAll()
    .where("follower_id", "=", sourceId)
    .where("followed_id", "=", targetId),
);

const selectBlock = statement<Ids>()((query, { sourceId, targetId }) =>
  query
    .selectFrom("blocks")
    .selectAll()
    .where("account_id", "=", sourceId)
    .where("target_id", "=", targetId),
);

/** The source's follow of the target, or its request. */
export async function followOf({ work, source, target }: Pair): Promise<FollowRow | undefined> {
  return (await work.tx.run(selectFollow, { sourceId: source.id, targetId: target.id }))[0];
}

/** The source's block of the target. */
export async function blockOf({ work, source, target }: Pair): Promise<BlockRow | undefined> {
  return (await work.tx.run(selectBlock, { sourceId: source.id, targetId: target.id }))[0];
}
