import { type Clock } from "../../base/clock.js";
import type { Store } from "./store.js";
export interface MemoryStore extends Store {
    /** Resolves when no task is running. Those that wait to be retried do not count. */
    idle(): Promise<void>;
    /** Cancels the retries, so that the process can end. */
    close(): void;
}
/** A store that forgets everything when the process ends: for tests, and for trying things out. */
export declare function createMemoryStore(clock?: Clock): MemoryStore;
