import { sql } from "kysely";
import type { Clock } from "../../base/clock.js";
import { notFound } from "../../base/errors.js";
import { createIds, type Id } from "../../base/ids.js";
import { toJson } from "../database/columns.js";
import type { Database, Transaction } from "../database/database.js";
import { plainName } from "./causes.js";
import type { Jobs, SetAsideJobs } from "./jobs.js";
import type { ClaimedJob, Envelope, Queue } from "./queue.js";

const MAX_LISTED = 200;

export interface SetAside extends SetAsideJobs {
  /** Takes a job out of the queue, and keeps it until an admin decides. */
  add(job: ClaimedJob): Promise<void>;
}

export function createSetAside(
  db: Database,
  clock: Clock,
  queue: Queue,
  enqueue: Jobs["enqueue"],
): SetAside {
  const ids = createIds(clock, 0);

  async function take(tx: Transaction, id: Id): Promise<Envelope & { name: string }> {
    const row = await tx.query
      .deleteFrom("jobs_set_aside")
      .where("id", "=", id)
      .returning(["name", "payload"])
      .executeTakeFirst();
    if (!row) throw notFound("Job");
    return { ...row.payload, name: row.name };
  }

  return {
    add: ({ id, name, envelope: { payload, cause } }) =>
      db.transaction(async (tx) => {
        // Another worker may have found it first.
        if (!(await queue.remove(tx, id))) return;
        const now = clock.now();
        const row = { name: plainName(name), payload: toJson({ payload, cause }) };
        await tx.query
          .insertInto("jobs_set_aside")
          .values({ id: ids.at(now), ...row, set_aside_at: now })
          .execute();
      }),
    list: () =>
      db.query
        .selectFrom("jobs_set_aside")
        .select(["id", "name", "set_aside_at as setAsideAt"])
        .select(sql<string | null>`payload ->> 'cause'`.as("cause"))
        .orderBy("id", "desc")
        .limit(MAX_LISTED)
        .execute(),
    async retry(tx, id) {
      const { name, payload, cause } = await take(tx, id);
      await enqueue(tx, name, payload, { cause });
      return name;
    },
    discard: async (tx, id) => (await take(tx, id)).name,
  };
}
