import type { Source } from "../database.js";
import type { Changes, Driver, Forget } from "../driver.js";
import type { Connection } from "./connection.js";

export interface TrackedChanges extends Changes {
  /** Reports what has been written since the last call. Call it as soon as a commit returns. */
  committed(): void;
}

/** More changes than this in one commit are reported as a change to everything. */
const MAX_PENDING = 10_000;

/**
 * This process's writes are reported by temporary triggers, so no statement can forget to. Of
 * another process's commit SQLite says only that it happened, which counts as changing everything.
 */
export function trackChanges(connection: Connection, write: Driver["write"]): TrackedChanges {
  const { native } = connection;
  const followers: Forget[] = [];
  let pending: [Forget | undefined, string | undefined][] = [];
  let version: unknown;

  native.function("changed", (follower: number, key: string | null) => {
    if (pending.length <= MAX_PENDING) pending.push([followers[follower], key ?? undefined]);
    return null;
  });

  function forgetAll(): void {
    for (const forget of followers) forget(undefined);
  }

  function catchUp(): undefined {
    const now = connection.othersVersion();
    if (now !== version) forgetAll();
    version = now;
  }

  return {
    follow(sources, forget) {
      const follower = followers.push(forget) - 1;
      const triggers = sources.flatMap((source, at) => triggersFor(source, follower, at));
      return write(async (session) => session.script(triggers.join("\n")));
    },
    catchUp,
    catchUpNow: catchUp,
    committed() {
      if (pending.length > MAX_PENDING) forgetAll();
      else for (const [forget, key] of pending) forget?.(key);
      pending = [];
    },
  };
}

function triggersFor({ table, key, columns }: Source, follower: number, at: number): string[] {
  const report = (row: string): string => {
    const text = key?.map((column) => `cast(${row}.${column} as text)`).join(" || ' ' || ");
    return `select changed(${follower}, ${text ?? "null"});`;
  };
  const trigger = (event: string, rows: string[], condition = "true"): string =>
    `create temp trigger changed_${follower}_${at}_${event} after ${event} on main.${table}
      when ${condition} begin ${rows.map(report).join(" ")} end;`;
  const differs = columns?.map((column) => `old.${column} is not new.${column}`).join(" or ");
  return [
    ...(columns ? [] : [trigger("insert", ["new"])]),
    trigger("update", ["old", "new"], differs),
    trigger("delete", ["old"]),
  ];
}
