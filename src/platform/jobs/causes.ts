// Work that other servers cause waits in a line of its own, so that members' work is never behind it.
import { LRUCache } from "lru-cache";
import { upTo } from "../../base/cache-size.js";
import type { Clock } from "../../base/clock.js";

const PREFIX = "remote:";

/** How many jobs one cause may have running in a process. */
const PER_CAUSE = 4;
/** How far apart a cause's other jobs are put, so that they crowd nobody out of the line. */
const SPACING = 50;
const REMEMBERED_CAUSES = 10_000;

/** The name under which a job is stored when another server has caused it. */
export function remoteName(name: string): string {
  return PREFIX + name;
}

export function plainName(stored: string): string {
  return stored.startsWith(PREFIX) ? stored.slice(PREFIX.length) : stored;
}

export interface Turns {
  /** False if the cause has all that it may. Otherwise `end` must follow. */
  begin(cause: string, most?: number): boolean;
  end(cause: string): void;
  /** When a job that could not begin is to be tried again. */
  next(cause: string, spacing?: number): number;
}

export function createTurns(clock: Clock): Turns {
  const running = new Map<string, number>();
  const latest = new LRUCache<string, number>(upTo(REMEMBERED_CAUSES));
  return {
    begin(cause, most = PER_CAUSE) {
      const count = running.get(cause) ?? 0;
      if (count < most) running.set(cause, count + 1);
      return count < most;
    },
    end(cause) {
      const count = (running.get(cause) ?? 1) - 1;
      if (count > 0) running.set(cause, count);
      else running.delete(cause);
    },
    next(cause, spacing = SPACING) {
      const time = Math.max(latest.get(cause) ?? 0, clock.now()) + spacing;
      latest.set(cause, time);
      return time;
    },
  };
}
