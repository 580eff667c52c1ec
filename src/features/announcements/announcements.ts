import type { Id } from "../../base/ids.js";
import type { AnnouncementsDeps } from "./context.js";
import { createReactions, type Reactions } from "./reactions.js";
import {
  type Announcement,
  announcementLock,
  announcementOf,
  findAnnouncement,
  requireShown,
  shownTo,
} from "./reading.js";
import { createWriting, type Writing } from "./writing.js";

/** What admins tell all members. */
export interface Announcements extends Writing, Reactions {
  /** For admins: also those that are scheduled or have ended, the latest first. */
  all(): Promise<Announcement[]>;
  /** Whatever its state. */
  find(id: Id): Promise<Announcement | undefined>;
  /** The oldest first. */
  shownTo(accountId: Id): Promise<(Announcement & { dismissed: boolean })[]>;
  dismiss(accountId: Id, id: Id): Promise<void>;
}

export function createAnnouncements(deps: AnnouncementsDeps): Announcements {
  const { db, clock, accounts } = deps;

  accounts.hooks.deleted.add(async (tx, { id, local }) => {
    if (!local) return;
    for (const table of ["announcement_dismissals", "announcement_reactions"] as const)
      await tx.query.deleteFrom(table).where("account_id", "=", id).execute();
  });

  return {
    ...createWriting(deps),
    ...createReactions(deps),
    async all() {
      const rows = db.query.selectFrom("announcements").selectAll();
      const latest = await rows.orderBy("publish_at", "desc").orderBy("id", "desc").execute();
      return latest.map((row) => announcementOf(row, clock.now()));
    },
    find: (id) => findAnnouncement(db, id, clock.now()),
    shownTo: (accountId) => shownTo(db, accountId, clock.now()),
    dismiss: (accountId, id) =>
      db.transaction(async (tx) => {
        await tx.lock(announcementLock(id));
        await requireShown(tx, id, clock.now());
        await tx.query
          .insertInto("announcement_dismissals")
          .values({ announcement_id: id, account_id: accountId })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }),
  };
}
