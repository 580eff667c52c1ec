import type { Clock } from "../../base/clock.js";
import type { Database } from "../database/database.js";
import type { Jobs } from "./jobs.js";

interface Schedule {
  name: string;
  interval: number;
  /** The time to count from if no process has recorded one. */
  addedAt: number;
  /** As far as this process knows; another may have taken that turn. */
  dueAt: number;
}

export interface Schedules {
  add: Jobs["every"];
  /** Enqueues a job for each schedule whose turn has come, and returns when the next one's does. */
  enqueueDue(): Promise<number>;
}

export function createSchedules(
  db: Database,
  clock: Clock,
  jobs: Pick<Jobs, "enqueue" | "handle">,
): Schedules {
  const schedules: Schedule[] = [];

  function takeTurn({ name, interval, addedAt }: Schedule): Promise<number> {
    return db.transaction(async (tx) => {
      const now = clock.now();
      // The update that changes nothing locks the row against other workers.
      const { last_at } = await tx.query
        .insertInto("schedules")
        .values({ name, last_at: addedAt })
        .onConflict((conflict) => conflict.column("name").doUpdateSet({ name }))
        .returning("last_at")
        .executeTakeFirstOrThrow();
      if (last_at + interval > now) return last_at + interval;
      await tx.query
        .updateTable("schedules")
        .set({ last_at: now })
        .where("name", "=", name)
        .execute();
      await jobs.enqueue(tx, name, null, { key: name });
      return now + interval;
    });
  }

  return {
    add(name, interval, work) {
      const schedule = { name: `every:${name}`, interval, addedAt: clock.now(), dueAt: 0 };
      let working = false;
      jobs.handle(schedule.name, async () => {
        // A turn is skipped while the last one is still running here.
        if (working) return;
        working = true;
        try {
          await work();
        } finally {
          working = false;
        }
      });
      schedules.push(schedule);
    },
    async enqueueDue() {
      const due = schedules.filter(({ dueAt }) => dueAt <= clock.now());
      await Promise.all(
        due.map(async (schedule) => {
          schedule.dueAt = await takeTurn(schedule);
        }),
      );
      return Math.min(...schedules.map(({ dueAt }) => dueAt));
    },
  };
}
