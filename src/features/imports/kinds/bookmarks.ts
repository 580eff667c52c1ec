import { timeOfId } from "../../../base/ids.js";
import { addBookmark, removeBookmark, requirePost } from "../../posts/index.js";
import { ENTRIES_PER_PAGE, type Kind, pageOf } from "./kind.js";

export const bookmarks: Kind<"bookmarks"> = {
  async entries(on, ownerId, after = "0") {
    const rows = await on.query
      .selectFrom("bookmarks")
      .innerJoin("posts", "posts.id", "bookmarks.post_id")
      .select(["bookmarks.id as cursor", "posts.id", "posts.uri"])
      .where("bookmarks.account_id", "=", ownerId)
      .where("bookmarks.id", ">", after)
      .orderBy("bookmarks.id")
      .limit(ENTRIES_PER_PAGE)
      .execute();
    return pageOf(rows, ({ cursor, id, uri }) => ({
      key: id,
      row: { url: uri },
      addresses: [uri],
      createdAt: timeOfId(cursor),
    }));
  },
  async locate({ posts }, ownerId, { url }, ask) {
    const post =
      (await posts.find(ownerId, url)) ?? (await ask(url, () => posts.resolve(ownerId, url)));
    return { key: post.boostOfId ?? post.id };
  },
  async put(_, { ids, tx }, ownerId, postId) {
    await requirePost(tx, ownerId, postId);
    return (await addBookmark(tx, ids, ownerId, postId)) ? "added" : "unchanged";
  },
  remove: (_, { tx }, ownerId, postId) => removeBookmark(tx, ownerId, postId),
};
