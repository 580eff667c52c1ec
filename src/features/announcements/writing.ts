import { invalid, notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { textToHtml } from "../../base/text/compose.js";
import { quoted } from "../../base/text/excerpt.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { checkComment, decide, type Moderator, requireAdmin } from "../moderation/index.js";
import type { AnnouncementsDeps } from "./context.js";
import { ANNOUNCEMENT_CHANGED } from "./events.js";
import {
  type Announcement,
  announcementLock,
  announcementOf,
  findAnnouncement,
} from "./reading.js";

const MAX_ANNOUNCEMENTS = 100;
const MAX_LENGTH = 5000;
/** Only streams wait for it: what is shown is decided by the clock. */
const TELL: JobName<{ id: Id; at: number }> = "announcements.tell";

/** What is absent stays as it is. */
export interface AnnouncementChanges {
  text?: string;
  /** Null, or a time that has passed, is now. */
  publishAt?: number | null;
  /** Null is never. */
  endsAt?: number | null;
}

export interface Writing {
  add(by: Moderator, announcement: AnnouncementChanges): Promise<Announcement>;
  edit(by: Moderator, id: Id, changes: AnnouncementChanges): Promise<Announcement>;
  remove(by: Moderator, id: Id): Promise<void>;
}

export function createWriting(deps: AnnouncementsDeps): Writing {
  const { db, ids, clock, jobs, events, accounts, media } = deps;

  async function hold(tx: Transaction, id: Id): Promise<Announcement> {
    await tx.lock(announcementLock(id));
    const announcement = await findAnnouncement(tx, id, clock.now());
    if (!announcement) throw notFound("Announcement");
    return announcement;
  }

  async function wordsOf(typed = "") {
    const text = checkComment("text", typed, MAX_LENGTH);
    if (text === "") throw invalid("text cannot be blank");
    const { links, mentioned } = await accounts.linksIn(text);
    return {
      text,
      content: textToHtml(text, links),
      mention_ids: toJson(mentioned.map(({ id }) => id)),
      emojis: toJson(await media.emojis.usedIn(db, [text])),
    };
  }

  function timesOf(changes: AnnouncementChanges, before?: Announcement) {
    const now = clock.now();
    const { publishAt = before?.publishAt, endsAt = before?.endsAt ?? null } = changes;
    const since = Math.min(before?.publishAt ?? now, now);
    const publish_at = publishAt && publishAt > now ? publishAt : since;
    if (endsAt !== null && endsAt <= publish_at)
      throw invalid("An announcement must end after it is published");
    return { publish_at, ends_at: endsAt, updated_at: now };
  }

  async function tell(tx: Transaction, saved: Announcement, before?: Announcement): Promise<void> {
    const { id, state, publishAt, endsAt } = saved;
    if (state === "shown" || before?.state === "shown")
      events.publish(tx, ANNOUNCEMENT_CHANGED, { id, shown: state === "shown" });
    for (const [turn, at] of Object.entries({ starts: publishAt, ends: endsAt })) {
      if (at === null || at <= clock.now()) continue;
      await jobs.enqueue(tx, TELL, { id, at }, { runAt: at, key: `announcement ${id} ${turn}` });
    }
  }

  jobs.handle(TELL, ({ id, at }) =>
    db.transaction(async (tx) => {
      const found = await findAnnouncement(tx, id, Math.max(at, clock.now()));
      if (found && [found.publishAt, found.endsAt].includes(at))
        events.publish(tx, ANNOUNCEMENT_CHANGED, { id, shown: found.state === "shown" });
    }),
  );

  return {
    async add(by, given) {
      await requireAdmin(db, by);
      const words = await wordsOf(given.text);
      return decide(deps, by, async ({ tx, record }) => {
        await tx.lock("announcements");
        const all = await tx.query.selectFrom("announcements").select("id").execute();
        if (all.length >= MAX_ANNOUNCEMENTS)
          throw invalid(
            `There are ${MAX_ANNOUNCEMENTS} announcements, the limit. Remove an old one`,
          );
        const row = await tx.query
          .insertInto("announcements")
          .values({ id: ids.next(), ...words, ...timesOf(given) })
          .returningAll()
          .executeTakeFirstOrThrow();
        const added = announcementOf(row, clock.now());
        await tell(tx, added);
        await record("announcement.add", added.id, quoted(added.text));
        return added;
      });
    },

    async edit(by, id, changes) {
      await requireAdmin(db, by);
      const words = changes.text === undefined ? {} : await wordsOf(changes.text);
      return decide(deps, by, async ({ tx, record }) => {
        const before = await hold(tx, id);
        const row = await tx.query
          .updateTable("announcements")
          .set({ ...words, ...timesOf(changes, before) })
          .where("id", "=", id)
          .returningAll()
          .executeTakeFirstOrThrow();
        const edited = announcementOf(row, clock.now());
        await tell(tx, edited, before);
        await record("announcement.edit", id, quoted(edited.text));
        return edited;
      });
    },

    remove: (by, id) =>
      decide(deps, by, async ({ tx, record }) => {
        const { text, state } = await hold(tx, id);
        await tx.query.deleteFrom("announcements").where("id", "=", id).execute();
        if (state === "shown") events.publish(tx, ANNOUNCEMENT_CHANGED, { id, shown: false });
        await record("announcement.remove", id, quoted(text));
      }),
  };
}
