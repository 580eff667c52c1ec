import { isFinal } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { Core } from "./core.js";
import type { Handler } from "./handlers.js";
import { receive } from "./inbox/receive.js";
import { addressDelivery } from "./outbox/address.js";
import type { Received } from "./steps.js";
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
      return addressDelivery(core, task);
    case "send":
      return core.transport.send(task.inbox, task.body, task.sender);
    case "notify":
      return runHandlers(core, core[task.box].handlersFor(task.received.type), task.received);
  }
}

/** One handler's failure does not keep the activity from the others. */
async function runHandlers(core: Core, handlers: Handler[], received: Received): Promise<void> {
  const passing: unknown[] = [];
  for (const handler of handlers) {
    try {
      await handler(received);
    } catch (err) {
      const { type, activity } = received;
      core.log?.error({ err, type, activity: activity.id, retry: !isFinal(err) }, "handler failed");
      if (!isFinal(err)) passing.push(err);
    }
  }
  if (passing.length > 0) throw passing[0];
}
