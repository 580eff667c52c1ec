import type { Id } from "../../base/ids.js";
import { toJson } from "../../platform/database/columns.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { storedSize } from "../../platform/database/stored-size.js";
import { abridgeBodies } from "./abridge.js";
import { requireOriginal } from "./find.js";
import { bodyOf, type Post, type PostBody } from "./post.js";

/** One more edit than this forgets the oldest version. */
const MAX_EARLIER_VERSIONS = 100;
/** Of versions that are larger than this together, only the latest are read. */
const MAX_LOADED_BYTES = 4_000_000;

export type Version = PostBody & { createdAt: number };

/** Keeps what a post said before an edit. */
export async function keepVersion(tx: Transaction, id: Id, post: Post): Promise<void> {
  const [body, createdAt] = [toJson(bodyOf(post)), post.editedAt ?? post.createdAt];
  await tx.query
    .insertInto("post_edits")
    .values({ id, post_id: post.id, body, created_at: createdAt })
    .execute();
  const versions = tx.query.selectFrom("post_edits").select("id").where("post_id", "=", post.id);
  await tx.query
    .deleteFrom("post_edits")
    .where("post_id", "=", post.id)
    .where("id", "not in", versions.orderBy("id", "desc").limit(MAX_EARLIER_VERSIONS))
    .execute();
}

/** The versions of a post, oldest first. */
export async function historyOf(
  on: Queryable,
  viewerId: Id | null,
  postId: Id,
): Promise<{ post: Post; versions: Version[] }> {
  const post = await requireOriginal(on, viewerId, postId);
  const sizes = await on.query
    .selectFrom("post_edits")
    .select(["id", storedSize("body").as("size")])
    .where("post_id", "=", post.id)
    .orderBy("id", "desc")
    .execute();
  let left = MAX_LOADED_BYTES;
  const ids = sizes.flatMap(({ id, size }) => {
    left -= size;
    return left >= 0 ? id : [];
  });
  const edits = await on.query
    .selectFrom("post_edits")
    .select(["body", "created_at"])
    .where(oneOf("id", ids))
    .orderBy("id")
    .execute();
  const earlier = edits.map(({ body, created_at }) => ({ ...body, createdAt: created_at }));
  return {
    post,
    versions: [
      ...abridgeBodies(earlier),
      { ...bodyOf(post), createdAt: post.editedAt ?? post.createdAt },
    ],
  };
}
