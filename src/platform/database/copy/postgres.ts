import { pipeline } from "node:stream/promises";
import { from as copyFrom } from "pg-copy-streams";
import type { PostgresAddress } from "../../settings/libpq/destination.js";
import { migrate, refuseNewerSchema, schemaVersion, tablesAt } from "../migrate.js";
import { type DirectSession, inDirectTransaction, SERVING_LOCK } from "../postgres/connection.js";
import { GRAPHILE_MAX_ATTEMPTS, installGraphile } from "../postgres/graphile.js";
import {
  ANY_ACCOUNT,
  BATCH_ROWS,
  type Batches,
  destinationInUse,
  JOBS,
  kindOf,
  noInstallation,
  notEmpty,
  quote,
  type Row,
  type Snapshot,
  type Table,
  type Target,
} from "./snapshot.js";

const OWN_TABLES = `select oid, relname from pg_class
  where relnamespace = to_regnamespace(quote_ident(current_schema())) and relkind = 'r'`;

const TABLES = `
  select relname as name,
    json_agg(json_build_array(attname, format_type(atttypid, null)) order by attnum) as columns,
    max(pg_sequence_last_value(pg_get_serial_sequence(quote_ident(relname), attname))) as serial
  from (${OWN_TABLES}) own join pg_attribute on attrelid = own.oid
  where attnum > 0 and not attisdropped and attgenerated = ''
    and relname not in ('migrations', 'change_log', 'quotas')
  group by relname order by relname`;

const FOREIGN_KEYS = `
  select relname as table, conname as name, pg_get_constraintdef(key.oid) as definition
  from (${OWN_TABLES}) own join pg_constraint key on conrelid = own.oid where contype = 'f'`;

const ADVANCE_SERIAL = `
  select setval(pg_get_serial_sequence($1::text, attname), $2) from pg_attribute
  where attrelid = $1::text::regclass and attidentity != ''`;

const QUEUED_JOBS = `(
  select identifier as name, payload, key, (extract(epoch from run_at) * 1000)::bigint as run_at
  from graphile_worker._private_jobs job join graphile_worker._private_tasks task on task.id = task_id
  order by job.id) jobs`;

const ADD_JOBS = `
  select count(*) from graphile_worker.add_jobs(array(
    select (name, payload::json, null, to_timestamp(run_at / 1000.0), ${GRAPHILE_MAX_ATTEMPTS}, key,
      null, null)::graphile_worker.job_spec
    from unnest($1::text[], $2::text[], $3::text[], $4::bigint[]) job (name, payload, key, run_at)))`;

const COPY_ESCAPES: Record<string, string> = {
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

export function readPostgres<Result>(
  config: PostgresAddress,
  work: (snapshot: Snapshot) => Promise<Result>,
): Promise<Result> {
  return inDirectTransaction(config, async (session) => {
    await session.script("set transaction isolation level repeatable read, read only");
    const tables = await describeTables(session);
    if (tables.length === 0) throw noInstallation(`the database ${session.client.database}`);
    const version = await schemaVersion(session);
    return work({ version, tables: [...tables, JOBS], rows: (table) => rowsOf(session, table) });
  });
}

/**
 * Fills an empty database, or one of Kith's that has no account. All in one transaction, the tables'
 * creation too, so that a failure leaves it as it was.
 */
export function fillPostgres<Result>(
  config: PostgresAddress,
  version: number,
  work: (target: Target) => Promise<Result>,
): Promise<Result> {
  return inDirectTransaction(config, async (session) => {
    const { client } = session;
    const unused = await lockUnusedTables(session);
    await installGraphile(config);
    if (unused)
      await client.query(`drop table ${unused}; delete from graphile_worker._private_jobs`);
    await migrate(session, version);
    // Checked once at the end, which is faster, and lets tables refer to each other in any order.
    const keys = await client.query<Record<"table" | "name" | "definition", string>>(FOREIGN_KEYS);
    for (const { table, name } of keys.rows) {
      await client.query(`alter table ${quote(table)} drop constraint ${quote(name)}`);
    }
    const result = await work({
      load: (table, batches) =>
        table.name === JOBS.name ? loadJobs(session, batches) : load(session, table, batches),
      rows: (table) => rowsOf(session, table),
    });
    for (const { table, name, definition } of keys.rows) {
      await client.query(`alter table ${quote(table)} add constraint ${quote(name)} ${definition}`);
    }
    return result;
  });
}

/** The tables of an installation that has no account, as a list for SQL. Refuses any others. */
async function lockUnusedTables(session: DirectSession): Promise<string | undefined> {
  const { client } = session;
  const place = `the database ${client.database}`;
  const { rows } = await client.query<{ relname: string }>(OWN_TABLES);
  const names = rows.map(({ relname }) => relname);
  if (names.length === 0) return undefined;
  const version = names.includes("migrations") ? await schemaVersion(session).catch(() => 0) : 0;
  refuseNewerSchema(version, "The destination");
  const kiths = version > 0 ? tablesAt(version, "postgres") : [];
  const foreign = names.find((name) => !kiths.includes(name));
  if (foreign) throw notEmpty(`${place} has a table ${foreign}`);
  const refuseAccounts = async (): Promise<void> => {
    if ((await client.query(ANY_ACCOUNT)).rowCount) throw notEmpty(`${place} has accounts`);
  };
  // Before any lock too, so that a server in use is not held up by the mistake.
  await refuseAccounts();
  const idle = await client.query(`select where pg_try_advisory_xact_lock(${SERVING_LOCK})`);
  if (!idle.rowCount) throw destinationInUse();
  const list = names.map(quote).join();
  await client.query(`lock table ${list}`);
  await refuseAccounts();
  return list;
}

async function describeTables({ client }: DirectSession): Promise<Table[]> {
  type Described = { name: string; columns: [string, string][]; serial: number | null };
  return (await client.query<Described>(TABLES)).rows.map(({ name, columns, serial }) => ({
    name,
    columns: columns.map(([column, type]) => ({ name: column, kind: kindOf(type) })),
    lastSerial: serial ?? undefined,
  }));
}

async function* rowsOf({ client }: DirectSession, { name, columns }: Table): Batches {
  const list = columns.map((column) => `${quote(column.name)}::text`).join();
  const from = name === JOBS.name ? QUEUED_JOBS : quote(name);
  await client.query(`declare batches no scroll cursor for select ${list} from ${from}`);
  for (;;) {
    const { rows } = await client.query<Row>({
      text: `fetch ${BATCH_ROWS} batches`,
      rowMode: "array",
    });
    if (rows.length === 0) break;
    yield rows;
  }
  await client.query("close batches");
}

async function load({ client }: DirectSession, table: Table, batches: Batches): Promise<void> {
  const name = quote(table.name);
  const list = table.columns.map((column) => quote(column.name)).join();
  // What triggers wrote is in the data already.
  await client.query(`alter table ${name} disable trigger user; truncate ${name}`);
  await pipeline(toCopyText(batches), client.query(copyFrom(`copy ${name} (${list}) from stdin`)));
  await client.query(`alter table ${name} enable trigger user; analyze ${name}`);
  if (table.lastSerial) await client.query(ADVANCE_SERIAL, [name, table.lastSerial]);
}

async function* toCopyText(batches: Batches): AsyncIterable<string> {
  const field = (value: string | null): string =>
    value?.replace(/[\\\n\r\t]/g, (character) => COPY_ESCAPES[character] ?? character) ?? "\\N";
  for await (const batch of batches) {
    yield batch.map((row) => `${row.map(field).join("\t")}\n`).join("");
  }
}

async function loadJobs({ client }: DirectSession, batches: Batches): Promise<void> {
  const { rows } = await client.query("select from graphile_worker.jobs limit 1");
  if (rows.length > 0) throw notEmpty("its graphile_worker schema holds jobs");
  for await (const batch of batches) {
    const columns = JOBS.columns.map((_, index) => batch.map((row) => row[index]));
    await client.query(ADD_JOBS, columns);
  }
}
