import type { Store } from "./store.js";
export interface StoreCheck {
    name: string;
    /**
     * Rejects if the store breaks the rule. It needs a new, empty store that nothing listens to.
     * `hurry` is called while it waits for a task, so that a test can move its clock on.
     */
    check(store: Store, hurry?: () => unknown): Promise<void>;
}
/** What the engine counts on from a Store. It runs in any test runner, or in none. */
export declare const storeContract: readonly StoreCheck[];
