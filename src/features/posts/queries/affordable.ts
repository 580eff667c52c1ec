import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { storedSize } from "../../../platform/database/stored-size.js";

const MAX_LOADED_BYTES = 4_000_000;

export const PROFILE_COLUMNS: string[] = ["note", "fields", "emojis", "also_known_as"];

/** Of many posts, those that can be loaded at once with their authors. The largest are left out. */
export async function affordablePosts(on: Queryable, ids: Id[]): Promise<Id[]> {
  const rows = await on.query
    .selectFrom("posts")
    .innerJoin("accounts", "accounts.id", "posts.account_id")
    .select(["posts.id", storedSize("body", ...PROFILE_COLUMNS).as("size")])
    .where(oneOf("posts.id", ids))
    .orderBy("size")
    .orderBy("posts.id")
    .execute();
  let left = MAX_LOADED_BYTES;
  return rows.flatMap(({ id, size }) => {
    left -= size;
    return left >= 0 ? id : [];
  });
}
