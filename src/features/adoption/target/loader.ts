// Writes the rows of a large step from a thread of its own, so that converting has a core to itself.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Config } from "../../../platform/settings/config.js";
import type { Rows } from "../batch.js";
import type { Checkpoint } from "./checkpoint.js";

/** Rows to hold, or the word to commit those that are held. */
export type Order = Rows | { from: Checkpoint; to: Checkpoint };

export interface Loader {
  add(rows: Rows): void;
  commit(from: Checkpoint, to: Checkpoint): Promise<void>;
  close(): Promise<void>;
}

/** Without a limit, V8 lets garbage grow to several times what is in use. */
const HEAP = { maxYoungGenerationSizeMb: 16, maxOldGenerationSizeMb: 1024 };

export function startLoader(config: Config): Loader {
  const thread = new Worker(new URL("./loading.js", import.meta.url), {
    workerData: config,
    resourceLimits: HEAP,
  });
  const send = (order: Order | null): void => thread.postMessage(order);
  // It rejects with what the thread throws.
  const ended = once(thread, "exit");
  ended.catch(() => {});
  return {
    add: ({ tables, texts }) => send({ tables, texts }),
    async commit(from, to) {
      send({ from, to });
      await Promise.race([
        once(thread, "message"),
        ended.then(() => Promise.reject(new Error("its thread has ended"))),
      ]);
    },
    async close() {
      send(null);
      await ended.catch(() => {});
    },
  };
}
