/** Lets features take part in a change made by one that must not know of them. */
export interface Hook<Args extends unknown[]> {
  add(listener: (...args: Args) => Promise<unknown>): void;
  /** Calls the listeners in turn. What one throws, the caller gets. */
  run(...args: Args): Promise<void>;
}

export function createHook<Args extends unknown[]>(): Hook<Args> {
  const listeners: ((...args: Args) => Promise<unknown>)[] = [];
  return {
    add: (listener) => void listeners.push(listener),
    async run(...args) {
      for (const listener of listeners) await listener(...args);
    },
  };
}
