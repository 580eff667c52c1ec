import { sql } from "kysely";
import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountsByIds } from "../accounts/index.js";
import { POST_COLUMNS, type Post, type PostRow, postOf, shownTo } from "../posts/index.js";
import { blocks, mutes } from "../relationships/index.js";

/** The direct posts among the same people in one thread. */
export interface Conversation {
  id: Id;
  unread: boolean;
  /** The others who take part, or the owner if it is alone. */
  accounts: Account[];
  lastPost: Post;
}

/** One with someone whom the owner blocks, or mutes with their mentions, is hidden for as long as that lasts. */
export interface Conversations {
  /** By their last posts, whose ids are the cursors. */
  list(ownerId: Id, page?: PageQuery): Promise<Page<Conversation>>;
  get(ownerId: Id, id: Id): Promise<Conversation>;
  mark(ownerId: Id, id: Id, state: { unread: boolean }): Promise<Conversation>;
  /** Marks as read those that end in one of these posts. */
  markRead(ownerId: Id, postIds: Id[]): Promise<void>;
  /** Its posts stay, and a new one starts it again. */
  delete(ownerId: Id, id: Id): Promise<void>;
}

type Row = PostRow & { conversationId: Id; unread: boolean };

export function createConversations({ db, clock }: Platform): Conversations {
  function selectShown(ownerId: Id) {
    const [now, other] = [clock.now(), sql.ref("other.account_id")];
    return db.query
      .selectFrom("conversations")
      .innerJoin("posts", "posts.id", "conversations.last_post_id")
      .select([...POST_COLUMNS, "conversations.id as conversationId", "unread"])
      .where("conversations.account_id", "=", ownerId)
      .where(shownTo(ownerId, now))
      .where(sql<boolean>`not exists (select 1 from conversation_accounts other
        where other.conversation_id = conversations.id
          and (${blocks(ownerId, other)} or ${mutes(ownerId, other, { now, mentions: true })}))`);
  }

  async function complete(ownerId: Id, rows: Row[]): Promise<Conversation[]> {
    const parts = await db.query
      .selectFrom("conversation_accounts")
      .selectAll()
      .where(
        oneOf(
          "conversation_id",
          rows.map((row) => row.conversationId),
        ),
      )
      .execute();
    const accounts = await accountsByIds(db, [
      ...new Set([ownerId, ...parts.map((part) => part.account_id)]),
    ]);
    return rows.map((row) => {
      const others = parts.flatMap((part) =>
        part.conversation_id === row.conversationId ? part.account_id : [],
      );
      const shown = new Set(others.length > 0 ? others : [ownerId]);
      return {
        id: row.conversationId,
        unread: row.unread,
        accounts: accounts.filter(({ id }) => shown.has(id)),
        lastPost: postOf(row),
      };
    });
  }

  async function get(ownerId: Id, id: Id): Promise<Conversation> {
    const rows = await selectShown(ownerId).where("conversations.id", "=", id).execute();
    const [conversation] = await complete(ownerId, rows);
    if (!conversation) throw notFound("Conversation");
    return conversation;
  }

  return {
    get,
    async list(ownerId, query) {
      const page = await readPage(selectShown(ownerId), "conversations.last_post_id", query);
      return { ...page, items: await complete(ownerId, page.items) };
    },
    async mark(ownerId, id, { unread }) {
      const conversation = await get(ownerId, id);
      await db.transaction((tx) =>
        tx.query.updateTable("conversations").set({ unread }).where("id", "=", id).execute(),
      );
      return { ...conversation, unread };
    },
    async markRead(ownerId, postIds) {
      if (postIds.length === 0) return;
      await db.transaction((tx) =>
        tx.query
          .updateTable("conversations")
          .set({ unread: false })
          .where("account_id", "=", ownerId)
          .where("unread", "=", true)
          .where(oneOf("last_post_id", postIds))
          .execute(),
      );
    },
    async delete(ownerId, id) {
      await get(ownerId, id);
      await db.transaction((tx) =>
        tx.query.deleteFrom("conversations").where("id", "=", id).execute(),
      );
    },
  };
}
