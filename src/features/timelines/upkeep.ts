import { HOUR } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Database } from "../../platform/database/database.js";
import type { TimelinesDeps } from "./context.js";
import { READER_SUSPENDED } from "./events.js";
import { addAuthor, removeAuthor, trimFeed } from "./home/feed.js";

const FEEDS_AT_ONCE = 25;
const OWNED_TABLES = [
  "feed_entries",
  "feed_horizons",
  "followed_tags",
  "featured_tags",
  "conversations",
  "markers",
  "filters",
] as const;

/** Keeps feeds in step with follows and within their size, and forgets deleted accounts. */
export function keepUp({ db, jobs, events, accounts, relationships }: TimelinesDeps): void {
  // Once a follow is counted, the author's posts are either committed or waiting for it.
  relationships.hooks.counted.add(async (tx, { type }, { source, target }) => {
    if (!source.local) return;
    if (type === "relationship.follow_accepted") await addAuthor(tx, source.id, target.id);
    if (type === "relationship.unfollowed") await removeAuthor(tx, source.id, target.id);
  });

  jobs.every("timelines.trim", HOUR, () => trimFeeds(db));

  accounts.hooks.changed.add(async (tx, { id, local, suspendedBy, disabled }) => {
    if (local && (suspendedBy || disabled)) events.publish(tx, READER_SUSPENDED, { accountId: id });
  });
  accounts.hooks.deleted.add(async (tx, { id, local }) => {
    if (!local) return;
    for (const table of OWNED_TABLES) {
      await tx.query.deleteFrom(table).where("account_id", "=", id).execute();
    }
  });
}

async function trimFeeds(db: Database): Promise<void> {
  for (let after: Id | undefined = "0"; after; ) {
    const users: { account_id: Id }[] = await db.query
      .selectFrom("users")
      .select("account_id")
      .where("account_id", ">", after)
      .orderBy("account_id")
      .limit(FEEDS_AT_ONCE)
      .execute();
    await db.transaction(async (tx) => {
      for (const { account_id } of users) await trimFeed(tx, account_id);
    });
    after = users[FEEDS_AT_ONCE - 1]?.account_id;
  }
}
