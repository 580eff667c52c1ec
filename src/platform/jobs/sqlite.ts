import { sql } from "kysely";
import { type Database, statement } from "../database/database.js";
import { oneOf } from "../database/lists.js";
import type { NewJob, Queue } from "./queue.js";

const giveUpKey = statement<{ key: string }>()((query, { key }) =>
  query
    .updateTable("jobs")
    .set({ key: null, replaced: true })
    .where("key", "=", key)
    .where("locked_at", "is not", null),
);

const insert = statement<NewJob>()((query, { name, envelope, runAt, key }) =>
  query.replaceInto("jobs").values({ name, payload: envelope, run_at: runAt, key }),
);

const firstWaiting = statement<{ names: string[]; until: number }>()((query, { names, until }) =>
  query
    .selectFrom("jobs")
    .select("run_at")
    .where("locked_at", "is", null)
    .where("run_at", "<=", until)
    .where(oneOf("name", names))
    .orderBy("run_at")
    .limit(1),
);

const lockDue = statement<{ names: string[]; now: number; limit: number }>()(
  (query, { names, now, limit }) => {
    const due = query
      .selectFrom("jobs")
      .select("id")
      .where("locked_at", "is", null)
      .where("run_at", "<=", now)
      .where(oneOf("name", names))
      .orderBy("run_at")
      .limit(limit);
    return query
      .updateTable("jobs")
      .set({ locked_at: now, attempts: sql`attempts + 1` })
      .where("id", "in", due)
      .returning(["id", "name", "payload as envelope", "attempts"]);
  },
);

const deleteJob = statement<{ id: number }>()((query, { id }) =>
  query.deleteFrom("jobs").where("id", "=", id).returning("id"),
);

export function createSqliteQueue(db: Database): Queue {
  return {
    async add(tx, job) {
      if (job.key !== null) await tx.run(giveUpKey, { key: job.key });
      await tx.run(insert, job);
    },
    nextDueAt: async (names, until) => (await db.run(firstWaiting, { names, until }))[0]?.run_at,
    claim: (names, now, limit) => db.transaction((tx) => tx.run(lockDue, { names, now, limit })),
    remove: async (tx, id) => (await tx.run(deleteJob, { id })).length > 0,
    postpone: (id, runAt, { untried, envelope } = {}) =>
      db.transaction(async ({ query }) => {
        await query.deleteFrom("jobs").where("id", "=", id).where("replaced", "=", true).execute();
        await query
          .updateTable("jobs")
          .set({ locked_at: null, run_at: runAt, payload: envelope })
          .$if(untried === true, (job) => job.set({ attempts: sql`attempts - 1` }))
          .where("id", "=", id)
          .execute();
      }),
    amend: (id, payload) =>
      db.transaction(async ({ query }) => {
        await query.updateTable("jobs").set({ payload }).where("id", "=", id).execute();
      }),
    renewLocks: (ids, now) =>
      db.transaction(async ({ query }) => {
        await query
          .updateTable("jobs")
          .set({ locked_at: now })
          .where(oneOf("id", ids))
          .where("locked_at", "is not", null)
          .execute();
      }),
    lockedBefore: (time) =>
      db.query
        .selectFrom("jobs")
        .select(["id", "name", "payload as envelope", "attempts"])
        .where("locked_at", "<", time)
        .execute(),
    backlog: (now) =>
      db.query
        .selectFrom("jobs")
        .select((eb) => [
          eb.fn.countAll<number>().as("waiting"),
          eb.fn.min<number | null>("run_at").as("oldestDueAt"),
        ])
        .where("locked_at", "is", null)
        .where("run_at", "<=", now)
        .executeTakeFirstOrThrow(),
  };
}
