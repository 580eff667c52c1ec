import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { LRUCache } from "lru-cache";
import { SECOND } from "../../../base/clock.js";
import { databaseUnavailable, type Outcome, type Session } from "../driver.js";
import type { StatementLog } from "../statement-log.js";
import { decoderFor, encode } from "./values.js";

export const BUSY_TIMEOUT: number = 10 * SECOND;
const CACHED_STATEMENTS = 500;
/** The disk or another process is at fault, not the statement. */
const PASSING_FAULT = /^SQLITE_(FULL|IOERR|BUSY|NOMEM|CANTOPEN|PROTOCOL)/;

export interface Connection extends Session {
  readonly native: Sqlite.Database;
  execute(sql: string, parameters: readonly unknown[]): Outcome;
  /** The same, but refuses a statement that writes. */
  read(sql: string, parameters: readonly unknown[]): Outcome;
  script(sql: string): void;
  /** Changes whenever another connection has committed. */
  othersVersion(): unknown;
}

interface Prepared {
  readonly: boolean;
  run(parameters: unknown[]): Outcome;
}

export function sqliteFile(dataDir: string): string {
  return join(dataDir, "kith.sqlite");
}

export function connect(
  file: string,
  access: "read" | "write",
  statementLog?: StatementLog,
): Connection {
  const native = new Sqlite(file, { timeout: BUSY_TIMEOUT, fileMustExist: access === "read" });
  try {
    native.exec(
      access === "read"
        ? "pragma query_only = on"
        : `pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on;
           pragma secure_delete = on;
           pragma wal_autocheckpoint = 2500; pragma journal_size_limit = 67108864; pragma analysis_limit = 1000`,
    );
    // Or else each savepoint copies the pages that it changes to a temporary file.
    native.pragma("temp_store = memory");
  } catch (error) {
    native.close();
    throw error;
  }
  const statements = new LRUCache<string, Prepared>({
    max: CACHED_STATEMENTS,
    memoMethod: (sql) => prepare(native, sql),
  });

  let dataVersion: Sqlite.Statement | undefined;
  const prepared = (sql: string): Prepared => statements.get(sql) ?? statements.memo(sql);

  function translating<Rest extends unknown[], Result>(
    call: (...rest: Rest) => Result,
  ): typeof call {
    return (...rest) => {
      try {
        return call(...rest);
      } catch (error) {
        const passing = error instanceof Sqlite.SqliteError && PASSING_FAULT.test(error.code);
        throw passing || !native.open ? databaseUnavailable(error) : error;
      }
    };
  }

  function logged<Rest extends unknown[], Result>(
    call: (sql: string, ...rest: Rest) => Result,
  ): typeof call {
    const translated = translating(call);
    if (!statementLog) return translated;
    return (sql, ...rest) => {
      const ended = statementLog(sql);
      try {
        return translated(sql, ...rest);
      } finally {
        ended();
      }
    };
  }

  return {
    dialect: "sqlite",
    native,
    execute: logged((sql, parameters: readonly unknown[]) =>
      prepared(sql).run(parameters.map(encode)),
    ),
    read: logged((sql, parameters: readonly unknown[]) => {
      const { readonly, run } = prepared(sql);
      if (!readonly) throw new Error("Outside a transaction the database is readonly");
      return run(parameters.map(encode));
    }),
    script: logged((sql) => void native.exec(sql)),
    othersVersion: translating(() => {
      dataVersion ??= native.prepare("pragma data_version").pluck();
      return dataVersion.get();
    }),
  };
}

function prepare(native: Sqlite.Database, sql: string): Prepared {
  const statement = native.prepare<unknown[], unknown[]>(sql);
  const { readonly } = statement;
  if (!statement.reader) {
    return {
      readonly,
      run: (parameters) => ({
        rows: [],
        numAffectedRows: BigInt(statement.run(parameters).changes),
      }),
    };
  }
  // Objects are made several times faster here than in the driver.
  statement.raw().safeIntegers();
  const columns = statement
    .columns()
    .map((column) => ({ name: column.name, decode: decoderFor(column) }));
  const blank = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const toRow = (values: unknown[]): object => {
    const row: Record<string, unknown> = { ...blank };
    let index = 0;
    for (const { name, decode } of columns) {
      const value = values[index++];
      row[name] = value === null ? null : decode(value);
    }
    return row;
  };
  return { readonly, run: (parameters) => ({ rows: statement.all(parameters).map(toRow) }) };
}
