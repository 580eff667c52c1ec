/** Runs `work` when there is room for it, and it is its line's turn. */
export type Gate = <Result>(work: () => Promise<Result>, line?: string) => Promise<Result>;

export interface GateLimits {
  running: number;
  /** In each line. */
  waiting: number;
}

/** Lets so many tasks run, and so many more wait. Lines take it in turns, one task each. */
export function createGate(limits: GateLimits, refusal: (line: string) => Error): Gate {
  const lines = new Map<string, (() => void)[]>();
  let running = 0;

  function wait(name: string): Promise<void> {
    const line = lines.get(name) ?? [];
    if (line.length >= limits.waiting) throw refusal(name);
    lines.set(name, line);
    return new Promise((go) => line.push(go));
  }

  function handOn(): void {
    const [first] = lines;
    if (!first) return void running--;
    const [name, line] = first;
    line.shift()?.();
    // A map keeps the order of insertion, so this is to the back.
    lines.delete(name);
    if (line.length > 0) lines.set(name, line);
  }

  return async (work, line = "") => {
    if (running < limits.running) running++;
    else await wait(line);
    try {
      return await work();
    } finally {
      handOn();
    }
  };
}
