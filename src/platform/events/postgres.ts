import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import type pg from "pg";
import { SECOND } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import { type Database, statement } from "../database/database.js";
import { connectDirectly, SERVING_LOCK } from "../database/postgres/connection.js";
import { statementLogOf } from "../database/statement-log.js";
import type { PostgresConfig } from "../settings/config.js";
import type { Message, Receiver, Relay } from "./relay.js";

const CHANNEL = "kith_events";
/** A notification holds less than 8,000 bytes. */
const PART = /.{1,7900}/g;
const RECONNECT_DELAY = SECOND / 2;
const PING_INTERVAL = 10 * SECOND;

const notify = statement<{ parts: string[] }>()((query, { parts }) => ({
  compile: () =>
    sql`select pg_notify(${CHANNEL}, part) from unnest(${parts}::text[]) part`.compile(query),
}));

/** Through LISTEN and NOTIFY. The parts of a message are sent in one transaction, so they stay together. */
export function createPostgresRelay(db: Database, config: PostgresConfig, log: Logger): Relay {
  async function listen({ onMessage, onGap }: Receiver): Promise<() => Promise<void>> {
    const stopping = new AbortController();
    let connection = await connect();
    const kept = keepConnected();

    async function connect(): Promise<{ client: pg.Client; ended: Promise<unknown> }> {
      const client = await connectDirectly(config, statementLogOf(log));
      const ended = new Promise((resolve) => client.once("end", resolve));
      const assemble = createAssembler(onMessage);
      client.on("notification", ({ payload = "" }) => {
        try {
          assemble(payload);
        } catch (error) {
          log.warn({ err: error }, "An event could not be read");
          onGap();
        }
      });
      ended.then(endWhenSilent(client));
      const announce = `select pg_try_advisory_lock_shared(${SERVING_LOCK})`;
      await client.query(`listen ${CHANNEL}; ${announce}`).catch(async (error) => {
        await client.end();
        throw error;
      });
      return { client, ended };
    }

    async function keepConnected(): Promise<void> {
      const { signal } = stopping;
      while (!signal.aborted) {
        await connection.ended;
        try {
          await sleep(RECONNECT_DELAY, undefined, { signal });
          connection = await connect();
          log.info({}, "Listening for events again after a lost connection");
          onGap();
        } catch (error) {
          log.debug({ err: error }, "Not listening for events");
        }
      }
      await connection.client.end();
    }

    return async () => {
      stopping.abort();
      await Promise.all([connection.client.end(), kept]);
    };
  }

  return {
    listen,
    async send(message) {
      const parts = Buffer.from(JSON.stringify(message)).toString("base64").match(PART) ?? [];
      const numbered = parts.map((part, index) => `${parts.length - index - 1} ${part}`);
      await db.transaction((tx) => tx.write(notify, { parts: numbered }));
    },
  };
}

/** Each part starts with the number of parts that are still to come. */
function createAssembler(onMessage: (message: Message) => void): (part: string) => void {
  const parts: string[] = [];
  return (part) => {
    const [left, text = ""] = part.split(" ");
    parts.push(text);
    if (left !== "0") return;
    onMessage(JSON.parse(Buffer.from(parts.splice(0).join(""), "base64").toString()));
  };
}

/** A connection that only listens would never notice a dead network. Returns how to stop asking. */
function endWhenSilent(client: pg.Client): () => void {
  const ping = { text: "select 1", query_timeout: PING_INTERVAL / 2 };
  const timer = setInterval(() => client.query(ping).catch(() => client.end()), PING_INTERVAL);
  return () => clearInterval(timer);
}
