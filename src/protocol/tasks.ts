import { isFinal } from "../core/errors.js";
import type { JsonObject } from "../core/json.js";
import type { Core } from "./core.js";
import { addressDelivery } from "./delivery/address.js";
import { receive } from "./inbox/receive.js";
import type { Task } from "./task.js";

/** Rejects only when the task is worth running again. */
export async function runTask(core: Core, stored: JsonObject): Promise<void> {
  const task = stored as Task;
  try {
    await run(core, task);
  } catch (error) {
    if (!isFinal(error)) throw error;
    core.log?.warn({ task: task.kind, code: error.code, reason: error.message }, "task given up");
  }
}

async function run(core: Core, task: Task): Promise<void> {
  switch (task.kind) {
    case "receive":
      return receive(core, task.arrival, { deferred: true });
    case "address":
      return addressDelivery(core, task.delivery, task.reached);
    case "send":
      return core.transport.send(task.inbox, task.body, task.sender);
    case "notify":
      for (const handler of core[task.box].handlersFor(task.received.type)) {
        await handler(task.received);
      }
  }
}
