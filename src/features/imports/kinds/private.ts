import { SECOND } from "../../../base/clock.js";
import { mute, openOwnPair, openPair, unmute, update } from "../../relationships/index.js";
import { ADDRESS_COLUMNS, accountEntry, locateAccount } from "./accounts.js";
import { ENTRIES_PER_PAGE, type Kind, pageOf } from "./kind.js";

// Mutes and notes, of which the other account never learns.

export const mutes: Kind<"mutes"> = {
  async entries(on, ownerId, after = "0") {
    const rows = await on.query
      .selectFrom("mutes")
      .innerJoin("accounts as other", "other.id", "mutes.target_id")
      .select([...ADDRESS_COLUMNS, "mutes.id as cursor", "mutes.created_at as createdAt"])
      .select(["notifications", "mentions"])
      .where("account_id", "=", ownerId)
      .where("other.deleted_at", "is", null)
      .where("mutes.id", ">", after)
      .orderBy("mutes.id")
      .limit(ENTRIES_PER_PAGE)
      .execute();
    return pageOf(rows, (row) =>
      accountEntry<"mutes">(row, {
        hideNotifications: row.notifications,
        hideMentions: row.mentions,
      }),
    );
  },
  locate: locateAccount,
  async put(_, work, ownerId, key, { hideNotifications: notifications, hideMentions: mentions }) {
    const pair = await openOwnPair(work, ownerId, key);
    const now = work.clock.now();
    const held = await work.tx.query
      .selectFrom("mutes")
      .select(["notifications", "mentions", "expires_at"])
      .where("account_id", "=", ownerId)
      .where("target_id", "=", key)
      .where((eb) => eb("expires_at", "is", null).or("expires_at", ">", now))
      .executeTakeFirst();
    const sameMentions = mentions === undefined || mentions === held?.mentions;
    if (held?.notifications === notifications && sameMentions) return "unchanged";
    // A file has no expiry, so a timed mute keeps its own.
    const duration = held?.expires_at ? (held.expires_at - now) / SECOND : 0;
    await mute(pair, { notifications, mentions, duration });
    return held ? "updated" : "added";
  },
  remove: async (_, work, ownerId, key) => unmute(await openPair(work, ownerId, key)),
};

export const notes: Kind<"notes"> = {
  async entries(on, ownerId, after = "0") {
    const rows = await on.query
      .selectFrom("pairs")
      .innerJoin("accounts as other", "other.id", "pairs.target_id")
      .select([...ADDRESS_COLUMNS, "target_id as cursor", "pairs.created_at as createdAt"])
      .select("pairs.note")
      .where("account_id", "=", ownerId)
      .where("pairs.note", "!=", "")
      .where("other.deleted_at", "is", null)
      .where("target_id", ">", after)
      .orderBy("target_id")
      .limit(ENTRIES_PER_PAGE)
      .execute();
    return pageOf(rows, (row) => accountEntry<"notes">(row, { note: row.note }));
  },
  locate: locateAccount,
  async put(_, work, ownerId, key, { note }) {
    const pair = await openOwnPair(work, ownerId, key);
    const held = await work.tx.query
      .selectFrom("pairs")
      .select("note")
      .where("account_id", "=", ownerId)
      .where("target_id", "=", key)
      .executeTakeFirst();
    if (held?.note === note) return "unchanged";
    await update(pair, { note });
    return held?.note ? "updated" : "added";
  },
  remove: async (_, work, ownerId, key) => update(await openPair(work, ownerId, key), { note: "" }),
};
