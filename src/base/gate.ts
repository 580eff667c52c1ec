/**
 * Runs `work` when there is room for it, and it is its line's turn. `subjects` name what it may
 * have to wait for once it runs.
 */
export type Gate = <Result>(
  work: () => Promise<Result>,
  line?: string,
  subjects?: readonly string[],
) => Promise<Result>;

export interface GateLimits {
  running: number;
  /** In each line. */
  waiting: number;
  /** How many of those that run may have one subject. */
  ofSubject?: number;
}

interface Waiter {
  subjects: readonly string[];
  go(): void;
}

/** Lets so many tasks run, and so many more wait. Lines take it in turns, one task each. */
export function createGate(limits: GateLimits, refusal: (line: string) => Error): Gate {
  const { ofSubject = limits.running } = limits;
  const lines = new Map<string, Waiter[]>();
  const busy = new Map<string, number>();
  let running = 0;

  const hasRoom = (subjects: readonly string[]): boolean =>
    running < limits.running && subjects.every((subject) => (busy.get(subject) ?? 0) < ofSubject);

  function count(subjects: readonly string[], by: 1 | -1): void {
    running += by;
    for (const subject of subjects) {
      const tasks = (busy.get(subject) ?? 0) + by;
      if (tasks > 0) busy.set(subject, tasks);
      else busy.delete(subject);
    }
  }

  function wait(name: string, subjects: readonly string[]): Promise<void> {
    const line = lines.get(name) ?? [];
    if (line.length >= limits.waiting) throw refusal(name);
    lines.set(name, line);
    return new Promise((go) => line.push({ subjects, go }));
  }

  function handOn(): void {
    for (const [name, line] of lines) {
      if (running >= limits.running) return;
      const [first] = line;
      if (!first || !hasRoom(first.subjects)) continue;
      count(first.subjects, 1);
      line.shift();
      first.go();
      // A map keeps the order of insertion, so this is to the back, where the loop meets it again.
      lines.delete(name);
      if (line.length > 0) lines.set(name, line);
    }
  }

  return async (work, line = "", subjects = []) => {
    if (hasRoom(subjects) && !lines.has(line)) count(subjects, 1);
    else await wait(line, subjects);
    try {
      return await work();
    } finally {
      count(subjects, -1);
      handOn();
    }
  };
}
