import type { Transaction } from "../database/database.js";

declare const payloadType: unique symbol;

/** An event's name, typed with its JSON payload. Keep payloads to ids and a few facts. */
export type Topic<Payload> = string & { readonly [payloadType]?: Payload };

/**
 * News for whoever is listening now, in any process on the database. What must not be missed
 * belongs in a job instead.
 */
export interface Events {
  /** Sent after `tx` commits, in order. Trouble sending is retried, and never fails `tx`. */
  publish<Payload>(tx: Transaction, topic: Topic<Payload>, payload: NoInfer<Payload>): void;
  /** Returns a function that unsubscribes. What a listener throws is logged. */
  subscribe<Payload>(
    topic: Topic<Payload>,
    listener: (payload: Payload) => void | Promise<void>,
  ): () => void;
  /** Called when events may have been missed, so that caches can be dropped. */
  onGap(listener: () => void): () => void;
  /** Starts hearing other processes. This process's own events are heard without it. */
  start(): Promise<void>;
  /** Sends what is still waiting, and stops hearing other processes. */
  stop(): Promise<void>;
}
