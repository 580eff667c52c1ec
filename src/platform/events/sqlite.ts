import { SECOND, systemClock } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import { type Database, statement } from "../database/database.js";
import { LISTENER_LIFETIME } from "../database/schema/system.js";
import type { Receiver, Relay } from "./relay.js";

const POLL_INTERVAL = 50;
const RENEWAL_INTERVAL = 20 * SECOND;

const otherListener = statement<{ name: string; since: number }>()((query, { name, since }) =>
  query
    .selectFrom("event_listeners")
    .select("name")
    .where("name", "!=", name)
    .where("seen_at", ">", since),
);

const messagesAfter = statement<{ id: number }>()((query, { id }) =>
  query.selectFrom("event_log").select(["id", "message"]).where("id", ">", id).orderBy("id"),
);

/**
 * Through a table that listeners poll. A process that is alone writes nothing to it. Times are
 * the machine's, as that is the one clock that the processes share.
 */
export function createSqliteRelay(db: Database, name: string, log: Logger): Relay {
  /** Says that this process listens, and returns the id of the last message. */
  function renew(now: number): Promise<number> {
    return db.transaction(async ({ query }) => {
      await query.replaceInto("event_listeners").values({ name, seen_at: now }).execute();
      await query
        .deleteFrom("event_listeners")
        .where("seen_at", "<", now - LISTENER_LIFETIME)
        .execute();
      await query
        .deleteFrom("event_log")
        .where("sent_at", "<", now - LISTENER_LIFETIME)
        .execute();
      const last = query.selectFrom("event_log").select((eb) => eb.fn.max("id").as("last"));
      return (await last.executeTakeFirst())?.last ?? 0;
    });
  }

  async function listen({ onMessage, onGap }: Receiver): Promise<() => Promise<void>> {
    let renewedAt = systemClock.now();
    let lastId = await renew(renewedAt);
    let stopped = false;
    let polling: Promise<void> | undefined;

    async function poll(): Promise<void> {
      let delay = POLL_INTERVAL;
      try {
        for (const { id, message } of await db.run(messagesAfter, { id: lastId })) {
          lastId = id;
          onMessage(JSON.parse(message));
        }
        const now = systemClock.now();
        if (Math.abs(now - renewedAt) >= RENEWAL_INTERVAL) {
          await renew(now);
          if (systemClock.now() - renewedAt >= LISTENER_LIFETIME) onGap();
          renewedAt = now;
        }
      } catch (error) {
        log.warn({ err: error }, "Listening for other processes' events failed");
        delay = SECOND;
      }
      if (!stopped) cancel = pollAfter(delay);
    }

    const pollAfter = (delay: number): (() => void) =>
      systemClock.after(delay, () => {
        polling = poll();
      });
    let cancel = pollAfter(POLL_INTERVAL);

    return async () => {
      stopped = true;
      cancel();
      await polling;
      await db
        .transaction((tx) =>
          tx.query.deleteFrom("event_listeners").where("name", "=", name).execute(),
        )
        .catch((err) => log.debug({ err }, "This listener's entry is left to expire"));
    };
  }

  return {
    listen,
    async send(message) {
      const now = systemClock.now();
      const others = await db.run(otherListener, { name, since: now - LISTENER_LIFETIME });
      if (others.length === 0) return;
      const row = { message: JSON.stringify(message), sent_at: now };
      await db.transaction((tx) => tx.query.insertInto("event_log").values(row).execute());
    },
  };
}
