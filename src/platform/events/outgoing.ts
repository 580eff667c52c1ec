import { SECOND, systemClock } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import type { Published, Relay } from "./relay.js";

const MAX_WAITING = 10_000;
const MAX_BATCH = 500;
const RETRY_DELAY = SECOND / 2;

interface Dependencies {
  relay: Relay;
  sender: string;
  log: Logger;
  metrics: Metrics;
}

export interface Outgoing {
  add(event: Published): void;
  /** Tries once more to send what is waiting, and then stops retrying. */
  flush(): Promise<void>;
}

/** Sends events to other processes in order, in batches, and again after a failure. */
export function createOutgoing({ relay, sender, log, metrics }: Dependencies): Outgoing {
  const countFailed = metrics.counter(
    "kith_events_failed_total",
    "Attempts to send an event to other processes that failed",
  );
  let waiting: Published[] = [];
  let gap = false;
  let failing = false;
  let sending: Promise<void> | undefined;
  let cancelRetry: (() => void) | undefined;

  async function sendAll(): Promise<void> {
    // The events of one commit join the batch.
    await undefined;
    while (waiting.length > 0) {
      const message = { sender, events: waiting.splice(0, MAX_BATCH), gap };
      gap = false;
      try {
        await relay.send(message);
        failing = false;
      } catch (error) {
        if (!failing) log.warn({ err: error }, "Events could not be sent, and will be retried");
        failing = true;
        countFailed({}, message.events.length);
        waiting = [...message.events, ...waiting];
        gap ||= message.gap;
        cancelRetry = systemClock.after(RETRY_DELAY, send);
        break;
      }
    }
    sending = undefined;
  }

  function stopRetrying(): void {
    cancelRetry?.();
    cancelRetry = undefined;
  }

  function send(): void {
    stopRetrying();
    sending ??= sendAll();
  }

  return {
    add(event) {
      if (failing && waiting.length >= MAX_WAITING) {
        waiting = [];
        gap = true;
      }
      waiting.push(event);
      if (!cancelRetry) send();
    },
    async flush() {
      send();
      await sending;
      stopRetrying();
    },
  };
}
