import { randomUUID } from "node:crypto";
import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import type { Database } from "../database/database.js";
import type { Config } from "../settings/config.js";
import type { Events } from "./events.js";
import { createOutgoing } from "./outgoing.js";
import type { Message, Published } from "./relay.js";
import { createSqliteRelay } from "./sqlite.js";

interface Dependencies {
  config: Config;
  db: Database;
  log: Logger;
  metrics: Metrics;
}

type Listener = (payload: never) => void | Promise<void>;

export async function openEvents({ config, db, log, metrics }: Dependencies): Promise<Events> {
  const sender = randomUUID();
  const relay = config.postgres
    ? (await import("./postgres.js")).createPostgresRelay(db, config.postgres, log)
    : createSqliteRelay(db, sender, log);
  const outgoing = createOutgoing({ relay, sender, log, metrics });
  const countPublished = metrics.counter("kith_events_published_total", "Events published");
  const topics = new Map<string, Set<Listener>>();
  const gapListeners = new Set<Listener>();
  let listening: Promise<() => Promise<void>> | undefined;

  function tell(listeners: Iterable<Listener>, [topic, payload]: Published): void {
    const report = (err: unknown): void => log.error({ err, topic }, "An event listener failed");
    for (const listener of [...listeners]) {
      try {
        const result = listener(payload as never);
        if (result instanceof Promise) result.catch(report);
      } catch (error) {
        report(error);
      }
    }
  }

  const deliver = (event: Published): void => tell(topics.get(event[0]) ?? [], event);
  const onGap = (): void => tell(gapListeners, ["gap", undefined]);

  function onMessage(message: Message): void {
    if (message.sender === sender) return;
    if (message.gap) onGap();
    message.events.forEach(deliver);
  }

  return {
    publish(tx, topic, payload) {
      tx.afterCommit(() => {
        countPublished();
        outgoing.add([topic, payload]);
        deliver([topic, payload]);
      });
    },
    subscribe(topic, listener) {
      const listeners = topics.get(topic) ?? new Set();
      // Wrapped, so that one function can hold two subscriptions.
      const entry: Listener = (payload) => listener(payload);
      topics.set(topic, listeners.add(entry));
      return () => {
        if (listeners.delete(entry) && listeners.size === 0) topics.delete(topic);
      };
    },
    onGap(listener) {
      const entry: Listener = () => listener();
      gapListeners.add(entry);
      return () => void gapListeners.delete(entry);
    },
    async start() {
      listening ??= relay.listen({ onMessage, onGap }).catch((error) => {
        listening = undefined;
        throw error;
      });
      await listening;
    },
    async stop() {
      await outgoing.flush();
      const stopListening = await listening?.catch(() => undefined);
      listening = undefined;
      await stopListening?.();
    },
  };
}
