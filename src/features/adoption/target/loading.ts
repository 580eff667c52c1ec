// The loader's thread.
import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { noMetrics } from "../../../base/metrics.js";
import { tuneForLoading } from "../../../platform/database/bulk.js";
import { openDatabase } from "../../../platform/database/open.js";
import { createLogger } from "../../../platform/logger.js";
import { type Rows, writeRows } from "../batch.js";
import { moveCheckpoint } from "./checkpoint.js";
import type { Order } from "./loader.js";

const port = parentPort as MessagePort;
const db = await openDatabase({
  config: workerData,
  log: createLogger("error"),
  metrics: noMetrics,
});
const held: Rows[] = [];
try {
  await db.transaction(tuneForLoading);
  for await (const [order] of on(port, "message") as AsyncIterable<[Order | null]>) {
    if (!order) break;
    if ("tables" in order) held.push(order);
    else {
      const rows = held.splice(0);
      await db.transaction(async (tx) => {
        await moveCheckpoint(tx, order.from, order.to);
        await writeRows(tx, rows);
      });
      port.postMessage("committed");
    }
  }
} finally {
  await db.close();
}
