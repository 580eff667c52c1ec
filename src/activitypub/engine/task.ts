import type { Arrival, Delivery, Received } from "./steps.js";
import type { StoreWriter } from "./store.js";

export type Addressee = {
  id: string;
  /** A shared inbox can tell whom it is for only if it names them, or they follow the sender. */
  personal: boolean;
  /** How many collections it was found through. */
  depth: number;
};

/** Work that outlives a request. Tasks are stored, so their shape must stay readable. */
export type Task =
  | { kind: "receive"; arrival: Arrival }
  | { kind: "address"; delivery: Delivery; reached: string[]; waiting?: Addressee[] }
  | { kind: "send"; sender: string; inbox: string; body: string }
  | {
      kind: "notify";
      box: "inbox" | "outbox";
      received: { [Key in keyof Received]: Received[Key] };
    };

export function enqueue(store: StoreWriter, task: Task): Promise<void> {
  return store.enqueue(task);
}
