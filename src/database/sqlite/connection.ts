import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { LRUCache } from "lru-cache";
import { SECOND } from "../../core/clock.js";
import { databaseUnavailable, type Outcome, type Session } from "../driver.js";
import { decoderFor, encode } from "./values.js";

export const BUSY_TIMEOUT: number = 10 * SECOND;
const CACHED_STATEMENTS = 500;
/** The disk or another process is at fault, not the statement. */
const PASSING_FAULT = /^SQLITE_(FULL|IOERR|BUSY|NOMEM|CANTOPEN|PROTOCOL)/;

export interface Connection extends Session {
  readonly native: Sqlite.Database;
  execute(sql: string, parameters: readonly unknown[]): Outcome;
  script(sql: string): void;
}

type Prepared = (parameters: unknown[]) => Outcome;

export function sqliteFile(dataDir: string): string {
  return join(dataDir, "kith.sqlite");
}

export function connect(file: string, access: "read" | "write"): Connection {
  const native = new Sqlite(file, { timeout: BUSY_TIMEOUT, fileMustExist: access === "read" });
  try {
    native.exec(
      access === "read"
        ? "pragma query_only = on"
        : `pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on;
           pragma journal_size_limit = 67108864; pragma analysis_limit = 1000`,
    );
  } catch (error) {
    native.close();
    throw error;
  }
  const statements = new LRUCache<string, Prepared>({
    max: CACHED_STATEMENTS,
    memoMethod: (sql) => prepare(native, sql),
  });

  function translate(error: unknown): unknown {
    const passing = error instanceof Sqlite.SqliteError && PASSING_FAULT.test(error.code);
    return passing || !native.open ? databaseUnavailable(error) : error;
  }

  return {
    dialect: "sqlite",
    native,
    execute(sql, parameters) {
      try {
        return (statements.get(sql) ?? statements.memo(sql))(parameters.map(encode));
      } catch (error) {
        throw translate(error);
      }
    },
    script(sql) {
      try {
        native.exec(sql);
      } catch (error) {
        throw translate(error);
      }
    },
  };
}

function prepare(native: Sqlite.Database, sql: string): Prepared {
  const statement = native.prepare<unknown[], unknown[]>(sql);
  if (!statement.reader) {
    return (parameters) => ({
      rows: [],
      numAffectedRows: BigInt(statement.run(parameters).changes),
    });
  }
  // Objects are made several times faster here than in the driver.
  statement.raw().safeIntegers();
  const columns = statement.columns().map(({ name, type }) => ({ name, decode: decoderFor(type) }));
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
  return (parameters) => ({ rows: statement.all(parameters).map(toRow) });
}
