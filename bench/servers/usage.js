// What a server's processes and their descendants use, as Linux's /proc has it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const MS_PER_TICK = 10;
const DATABASE = /^(postgres|postmaster|redis|valkey)/;
/** The share of a core under which a server counts as idle. */
const IDLE = 0.06;

/** A process may end at any moment. */
function read(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return "";
  }
}

export const canWatch = (pids) =>
  pids.length > 0 && pids.every((pid) => existsSync(`/proc/${pid}`));

function familyOf(pids) {
  const all = readdirSync("/proc")
    .filter(Number)
    .flatMap((pid) => {
      const [, name, rest] = /\((.*)\) (.*)/s.exec(read(pid, "stat")) ?? [];
      if (!rest) return [];
      const fields = rest.split(" ").map(Number);
      // Its own time, and that of its children that have ended.
      const ticks = fields[11] + fields[12] + fields[13] + fields[14];
      return { pid: Number(pid), parent: fields[1], name, ticks };
    });
  const family = new Set(all.filter(({ pid }) => pids.includes(pid)));
  for (const { pid } of family) for (const each of all) if (each.parent === pid) family.add(each);
  return [...family];
}

/**
 * Megabytes in all, and in PostgreSQL and Redis. Pages that forked processes share count once, and
 * so do each program's mapped files. Plain PSS would share those with other servers of the run.
 */
export function memoryOf(pids) {
  const programs = new Map();
  for (const { pid, name } of familyOf(pids)) {
    const text = read(pid, "smaps_rollup") + read(pid, "status");
    const size = (field) => Number(new RegExp(`${field}:\\s+(\\d+)`).exec(text)?.[1] ?? 0) / 1024;
    const { own = 0, files = 0 } = programs.get(name) ?? {};
    programs.set(name, {
      own: own + size("Pss_Anon") + size("Pss_Shmem"),
      files: Math.max(files, size("RssFile")),
    });
  }
  const sum = (entries) => entries.reduce((total, [, { own, files }]) => total + own + files, 0);
  return {
    all: sum([...programs]),
    databases: sum([...programs].filter(([name]) => DATABASE.test(name))),
  };
}

/** Returns a function that gives the share of a core used since now. */
export function watchCpu(pids) {
  const used = () => familyOf(pids).reduce((sum, { ticks }) => sum + ticks, 0) * MS_PER_TICK;
  const [before, started] = [used(), performance.now()];
  return () => (used() - before) / (performance.now() - started);
}

/** Waits until the work that a load left behind is done, or at most a minute. */
export async function drained(pids) {
  for (let tries = 0; tries < 120; tries++) {
    const share = watchCpu(pids);
    await sleep(500);
    if (share() < IDLE) return;
  }
}
