import { type Clock, MINUTE, SECOND } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import { createPool } from "../database/postgres/pool.js";
import { statementLogOf } from "../database/statement-log.js";
import { startLoop } from "../jobs/loop.js";
import type { Worker } from "../jobs/queue.js";
import type { PostgresConfig } from "../settings/config.js";
import { destinationsOf } from "../settings/libpq/destination.js";
import type { Quotas, Reserved } from "./quotas.js";

const ANSWER_TIMEOUT = 5 * SECOND;
/** After a failure, requests are not made to wait for the database for so long. */
const PAUSE = 5 * SECOND;
/** Other servers choose their names, and one too long for the index would pause all sharing. */
const LONGEST_KEY = 500;

const RETURNING = `returning key, granted, used, ends_at as "endsAt"`;

// In the order of their keys, so that two claims cannot wait for each other.
const CLAIM_WINDOWS = `
  with claim as (
    select * from json_to_recordset($1)
      as claim (key text, "limit" integer, portion integer, owed integer, "endsAt" float8))
  insert into quotas (key, granted, used, ends_at)
  select key, portion, owed + portion, "endsAt" from claim order by key
  on conflict (key) do update set (granted, used, ends_at) = (
    select share, spent + share, case when running then quotas.ends_at else "endsAt" end
    from claim,
      lateral (select quotas.ends_at > $2 as running) a,
      lateral (select owed + case when running then quotas.used else 0 end as spent) b,
      lateral (select greatest(least(portion, ceil(("limit" - spent) / 4.0)), 0) as share) c
    where claim.key = quotas.key)
  ${RETURNING}`;

// Each unit puts off the time at which the budget is whole by `cost`, up to a period ahead.
const CLAIM_BUDGET = `
  with claim as (
    select $1::text as key, $2::float8 as now, $3::float8 as period, $4::float8 as cost,
      $5::float8 as portion, $6::float8 as owed)
  insert into quotas (key, granted, used, ends_at)
  select key, share, 0, now + (owed + share) * cost from claim,
    lateral (select greatest(least(portion, floor(period / cost - owed)), 0) as share) a
  on conflict (key) do update set (granted, ends_at) = (
    select share, whole_at + share * cost
    from claim,
      lateral (select greatest(quotas.ends_at, now) + owed * cost as whole_at) a,
      lateral (select greatest(least(portion, floor((now + period - whole_at) / cost)), 0) as share) b)
  ${RETURNING}`;

const PRUNE = `delete from quotas
  where key in (select key from quotas where ends_at <= $1 for update skip locked)`;

/** On a connection of its own, so that no request waits for a writer in order to be counted. */
export function openPostgresQuotas(config: PostgresConfig, clock: Clock, log: Logger): Quotas {
  const pool = createPool(destinationsOf(config).pooled, 1, {
    queryTimeout: ANSWER_TIMEOUT,
    statementLog: statementLogOf(log),
  });
  let pausedUntil = 0;
  let pruning: Worker | undefined;

  async function send(sql: string, values: unknown[]): Promise<Reserved[] | undefined> {
    if (clock.now() < pausedUntil) return undefined;
    try {
      return (await pool.query<Reserved>(sql, values)).rows;
    } catch (error) {
      if (clock.now() >= pausedUntil)
        log.warn(
          { reason: String(error) },
          "Rate limits are counted by this process alone for now",
        );
      pausedUntil = clock.now() + PAUSE;
      return undefined;
    }
  }

  /** Keys hold clients' addresses, so they go as soon as they say nothing. */
  async function prune(): Promise<number> {
    await send(PRUNE, [clock.now()]);
    return MINUTE;
  }

  function claim(sql: string, values: unknown[]): Promise<Reserved[] | undefined> {
    const answer = send(sql, values);
    // Only now, so that a process that counts nothing opens no connection.
    if (!pool.ending) pruning ??= startLoop(clock, log, prune);
    return answer;
  }

  return {
    claimWindows: (claims, now) => claim(CLAIM_WINDOWS, [JSON.stringify(claims), now]),
    async claimBudget({ key, size, period, portion, owed }, now) {
      const values = [key.slice(0, LONGEST_KEY), now, period, period / size, portion, owed];
      return (await claim(CLAIM_BUDGET, values))?.[0];
    },
    async close() {
      await pruning?.stop();
      await pool.end();
    },
  };
}
