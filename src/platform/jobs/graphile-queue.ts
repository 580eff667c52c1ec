import { type RawBuilder, sql } from "kysely";
import type { Database } from "../database/database.js";
import { GRAPHILE_MAX_ATTEMPTS, installGraphile } from "../database/postgres/graphile.js";
import type { PostgresConfig } from "../settings/config.js";
import type { ClaimedJob, Queue } from "./queue.js";

// graphile-worker has no public way to renew a lock or to claim by another clock.
const jobs = sql`graphile_worker._private_jobs`;
const tasks = sql`graphile_worker._private_tasks`;

const at = (time: number): RawBuilder<Date> => sql`${new Date(time).toISOString()}::timestamptz`;
const firstRunAt = sql`(extract(epoch from min(run_at)) * 1000)::bigint`;
const availableOf = (names: string[]): RawBuilder<boolean> =>
  sql`is_available and priority = 0
    and task_id in (select id from ${tasks} where identifier = any(${names}))`;

export async function openGraphileQueue(config: PostgresConfig, db: Database): Promise<Queue> {
  const read = async <Row>(query: RawBuilder<Row>): Promise<Row[]> =>
    (await query.execute(db.query)).rows;
  const write = <Row>(query: RawBuilder<Row>): Promise<Row[]> =>
    db.transaction(async (tx) => (await query.execute(tx.query)).rows);

  // A worker upgrades the schema when it starts; other processes need not load the package.
  const [schema] = await read(sql<{ installed: boolean }>`
    select to_regprocedure('graphile_worker.force_unlock_workers(text[])') is not null as installed`);
  if (!schema?.installed) await installGraphile(config);

  return {
    async add(tx, { name, envelope, runAt, key }) {
      const add = sql<{ id: number | null }>`
        select id from graphile_worker.add_job(${name}, ${envelope}::json, run_at => ${at(runAt)},
          max_attempts => ${GRAPHILE_MAX_ATTEMPTS}, job_key => ${key})`;
      // It adds nothing if a worker claims the job with this key at that very moment.
      let id: number | null | undefined;
      while (!id) id = (await add.execute(tx.query)).rows[0]?.id;
    },
    async nextDueAt(names, until) {
      const [first] = await read(sql<{ time: number | null }>`
        select ${firstRunAt} as time from ${jobs}
        where ${availableOf(names)} and run_at <= ${at(until)}`);
      return first?.time ?? undefined;
    },
    claim: (names, now, limit) =>
      write(sql<ClaimedJob>`
        with due as materialized (
          select id from ${jobs} where ${availableOf(names)} and run_at <= ${at(now)}
          order by run_at, id limit ${limit} for update skip locked)
        update ${jobs} job set attempts = attempts + 1, locked_by = 'kith', locked_at = ${at(now)}
        from due, ${tasks} task where job.id = due.id and task.id = job.task_id
        returning job.id, task.identifier as name, job.payload as envelope, job.attempts`),
    remove: async (tx, id) =>
      (await sql`delete from ${jobs} where id = ${id} returning id`.execute(tx.query)).rows.length >
      0,
    postpone: (id, runAt, { untried, envelope = null } = {}) =>
      db.transaction(async ({ query }) => {
        await sql`update ${jobs} set locked_at = null, locked_by = null, run_at = ${at(runAt)},
            payload = coalesce(${envelope}::json, payload),
            attempts = attempts - case when attempts < max_attempts then ${untried ? 1 : 0} else 0 end
          where id = ${id}`.execute(query);
        // This is how it marks a running job whose key a newer one took.
        await sql`delete from ${jobs} where id = ${id} and attempts >= max_attempts`.execute(query);
      }),
    async amend(id, envelope) {
      await write(sql`update ${jobs} set payload = ${envelope}::json where id = ${id}`);
    },
    async renewLocks(ids, now) {
      await write(sql`update ${jobs} set locked_at = ${at(now)}
        where id = any(${ids}) and locked_at is not null`);
    },
    lockedBefore: (time) =>
      read(sql<ClaimedJob>`
        select job.id, task.identifier as name, job.payload as envelope,
          case when attempts < max_attempts then attempts else 0 end as attempts
        from ${jobs} job join ${tasks} task on task.id = job.task_id where locked_at < ${at(time)}`),
    async backlog(now) {
      const [backlog] = await read(sql<{ waiting: number; oldestDueAt: number | null }>`
        select count(*) as waiting, ${firstRunAt} as "oldestDueAt"
        from ${jobs} where is_available and run_at <= ${at(now)}`);
      return backlog ?? { waiting: 0, oldestDueAt: null };
    },
  };
}
