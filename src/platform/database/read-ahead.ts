import type { Execute, Outcome } from "./driver.js";

type Answer = (() => Promise<Outcome>) | undefined;

/** The reads that a transaction has sent before it needs them. */
export interface ReadAhead {
  add(sql: string, values: unknown[], send: (sql: string, values: unknown[]) => Answer): void;
  /** Call it for every statement. Gives the answer to one that was read ahead, and drops what a write outdates. */
  meet(sql: string, values: readonly unknown[]): Promise<Outcome> | undefined;
  forget(): void;
}

const READS = /^\s*select\s/;
/** A delete can cascade, so like all that is not recognised it counts as writing everywhere. */
const WRITTEN_TABLE = /^(?:insert into|update) "?(\w+)/;

export function createReadAhead(): ReadAhead {
  let reads: { sql: string; values: string; answer: Answer }[] = [];
  const find = (sql: string, values: readonly unknown[]): Answer =>
    reads.find((read) => read.sql === sql && read.values === textOf(values))?.answer;

  return {
    add(sql, values, send) {
      if (!find(sql, values))
        reads.push({ sql, values: textOf(values), answer: send(sql, values) });
    },
    meet(sql, values) {
      if (reads.length === 0) return undefined;
      if (READS.test(sql)) return find(sql, values)?.();
      const table = WRITTEN_TABLE.exec(sql)?.[1];
      reads = table ? reads.filter((read) => !read.sql.includes(table)) : [];
      return undefined;
    },
    forget() {
      reads = [];
    },
  };
}

export function onceEach(read: Execute): Execute {
  const answers = new Map<string, Map<string, ReturnType<Execute>>>();
  return (sql, values) => {
    const [byValues, text] = [answers.get(sql) ?? new Map(), textOf(values)];
    answers.set(sql, byValues);
    if (!byValues.has(text)) byValues.set(text, read(sql, values));
    return byValues.get(text);
  };
}

function textOf(values: readonly unknown[]): string {
  return JSON.stringify(values.map((value) => (typeof value === "bigint" ? `${value}` : value)));
}
