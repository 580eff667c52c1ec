import { destinationsOf, type PostgresAddress } from "../../settings/libpq/destination.js";
import type { StatementLog } from "../statement-log.js";
import { inDirectTransaction } from "./connection.js";
import { createPool } from "./pool.js";

/** Named, or else graphile-worker would take it from `process.env`. */
export const GRAPHILE_SCHEMA = "graphile_worker";

/** As high as it goes, since Kith decides when to give a job up. */
export const GRAPHILE_MAX_ATTEMPTS = 32_767;

/** Every job that is added uses up a 32-bit task id, though hardly any is kept. */
const CYCLE_TASK_IDS = `do $$ begin
  if not (select seqcycle from pg_sequence
    where seqrelid = pg_get_serial_sequence('graphile_worker._private_tasks', 'id')::regclass)
  then alter table graphile_worker._private_tasks alter column id set cycle; end if;
end $$`;

/** Creates or upgrades graphile-worker's schema, one process at a time. */
export function installGraphile(
  config: PostgresAddress,
  statementLog?: StatementLog,
): Promise<void> {
  return inDirectTransaction(
    config,
    async (session) => {
      await session.script("select pg_advisory_xact_lock(hashtextextended('kith:graphile', 0))");
      const { Logger, runMigrations } = await import("graphile-worker");
      const pgPool = createPool(destinationsOf(config).direct, 1, { statementLog });
      try {
        await runMigrations({
          pgPool,
          schema: GRAPHILE_SCHEMA,
          logger: new Logger(() => () => {}),
        });
      } finally {
        await pgPool.end();
      }
      await session.script(CYCLE_TASK_IDS);
    },
    statementLog,
  );
}
