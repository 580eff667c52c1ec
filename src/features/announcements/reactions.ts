import { sql } from "kysely";
import { invalid, notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { quoted, storable } from "../../base/text/excerpt.js";
import { oneOf } from "../../platform/database/lists.js";
import { isAvailableSql } from "../accounts/index.js";
import { reactionName, unicodeEmoji } from "../posts/index.js";
import type { AnnouncementsDeps } from "./context.js";
import { ANNOUNCEMENT_REACTED } from "./events.js";
import { announcementLock, requireShown } from "./reading.js";

/** Mastodon's, which its apps leave room for. */
const MAX_KINDS = 8;

export interface ReactionCount {
  announcementId: Id;
  name: string;
  count: number;
  /** The viewer is among them. */
  mine: boolean;
  /** Of a custom emoji. */
  url?: string;
}

export interface Reactions {
  /** In the order in which each emoji was first used. */
  reactions(viewerId: Id | null, ids: Id[]): Promise<ReactionCount[]>;
  /** Reacting again is harmless. */
  react(accountId: Id, id: Id, emoji: string): Promise<void>;
  unreact(accountId: Id, id: Id, emoji: string): Promise<void>;
}

export function createReactions({ db, clock, events, media }: AnnouncementsDeps): Reactions {
  return {
    async reactions(viewerId, ids) {
      if (ids.length === 0) return [];
      const rows = await db.query
        .selectFrom("announcement_reactions as reactions")
        .innerJoin("accounts", "accounts.id", "reactions.account_id")
        .select(["announcement_id as announcementId", "reactions.name"])
        .select(sql<number>`count(*)`.as("count"))
        .select(sql<number>`count(case when account_id = ${viewerId} then 1 end)`.as("own"))
        .where(oneOf("announcement_id", ids))
        .where(isAvailableSql("accounts"))
        .groupBy(["announcement_id", "reactions.name"])
        .orderBy(sql`min(reactions.created_at)`)
        .orderBy("reactions.name")
        .execute();
      const custom = await media.emojis.usedIn(
        db,
        rows.map(({ name }) => `:${name}:`),
      );
      return rows.map(({ own, ...row }) => ({
        ...row,
        mine: own > 0,
        url: custom.find(({ shortcode }) => shortcode === row.name)?.url,
      }));
    },

    async react(accountId, id, emoji) {
      const name = reactionName(emoji);
      const known = unicodeEmoji(name) ? [] : await media.emojis.list();
      const custom = known.find(({ shortcode }) => shortcode === name);
      await db.transaction(async (tx) => {
        await tx.lock(announcementLock(id));
        await requireShown(tx, id, clock.now());
        if (!custom && !unicodeEmoji(name))
          throw invalid(`${quoted(emoji)} is not an emoji, nor a custom one of this server`);
        const others = await tx.query
          .selectFrom("announcement_reactions")
          .select("name")
          .distinct()
          .where("announcement_id", "=", id)
          .where("name", "!=", name)
          .execute();
        if (others.length >= MAX_KINDS)
          throw invalid(`An announcement can have at most ${MAX_KINDS} different reactions`);
        const row = { announcement_id: id, name, account_id: accountId, emoji_id: custom?.id };
        const added = await tx.query
          .insertInto("announcement_reactions")
          .values({ ...row, created_at: clock.now() })
          .onConflict((conflict) => conflict.doNothing())
          .returning("name")
          .executeTakeFirst();
        if (added) events.publish(tx, ANNOUNCEMENT_REACTED, { id, name });
      });
    },

    unreact: (accountId, id, emoji) =>
      db.transaction(async (tx) => {
        const name = storable(reactionName(emoji));
        await requireShown(tx, id, clock.now());
        const { numDeletedRows } = await tx.query
          .deleteFrom("announcement_reactions")
          .where((eb) => eb.and({ announcement_id: id, name, account_id: accountId }))
          .executeTakeFirstOrThrow();
        if (numDeletedRows === 0n) throw notFound("Reaction");
        events.publish(tx, ANNOUNCEMENT_REACTED, { id, name });
      }),
  };
}
