import { type CompiledQuery, type DatabaseConnection, type Driver, Kysely } from "kysely";
import type { Dialect, Lookup, Queryable, Statement } from "./database.js";
import { KYSELY_PARTS } from "./dialects.js";
import type { Execute } from "./driver.js";
import type { Schema } from "./schema/index.js";

/** Stands for a parameter while a statement is being built. */
class Placeholder {
  constructor(readonly name: string) {}

  toJSON(): never {
    throw new TypeError(`A statement may only pass on its parameter "${this.name}"`);
  }

  toString(): never {
    return this.toJSON();
  }
}

const placeholders = new Proxy({}, { get: (_, name) => new Placeholder(String(name)) });

export interface Bound {
  sql: string;
  values: unknown[];
}

export interface QueryableFactory {
  /** It keeps nothing in memory. */
  on(execute: Execute): Queryable;
  bind<Params>(statement: Statement<Params, unknown>, params: Params): Bound;
}

/** The queryables of one factory share their compiled statements. */
export function createQueryableFactory(dialect: Dialect): QueryableFactory {
  const { Adapter, Compiler, Introspector } = KYSELY_PARTS[dialect];
  const adapter = new Adapter();
  const compiler = new Compiler();
  const compiled = new WeakMap<object, CompiledQuery>();

  function createKysely(execute: Execute): Kysely<Schema> {
    return new Kysely({
      dialect: {
        createAdapter: () => adapter,
        createQueryCompiler: () => compiler,
        createIntrospector: (db) => new Introspector(db),
        createDriver: () => kyselyDriver(execute),
      },
    });
  }

  function bind<Params>(statement: Statement<Params, unknown>, params: Params): Bound {
    let query = compiled.get(statement);
    if (!query) {
      query = statement.build(createKysely(unsupported), placeholders as Params, dialect).compile();
      compiled.set(statement, query);
    }
    const values = query.parameters.map((value) =>
      value instanceof Placeholder ? params[value.name as keyof Params] : value,
    );
    return { sql: query.sql, values };
  }

  // A class, as one is made for every transaction, and an object with a getter is slow to make.
  class Plain implements Queryable {
    #kysely: Kysely<Schema> | undefined;

    constructor(private readonly execute: Execute) {}

    get query(): Kysely<Schema> {
      this.#kysely ??= createKysely(this.execute);
      return this.#kysely;
    }

    async run<Params, Row>(statement: Statement<Params, Row>, params: Params): Promise<Row[]> {
      const { sql, values } = bind(statement, params);
      const outcome = this.execute(sql, values);
      return (outcome instanceof Promise ? await outcome : outcome).rows as Row[];
    }

    async recall<Value>(
      lookup: Lookup<Value>,
      keys: readonly string[],
    ): Promise<Map<string, Value>> {
      return new Map(keys.length > 0 ? await lookup.load(this, keys) : []);
    }

    learn<Found>(_: unknown, read: () => Promise<Found>): Promise<Found> {
      return read();
    }
  }

  return { on: (execute) => new Plain(execute), bind };
}

function kyselyDriver(execute: Execute): Driver {
  const connection = {
    executeQuery: async ({ sql, parameters }: CompiledQuery) => execute(sql, parameters),
    streamQuery: unsupported,
  } as DatabaseConnection;
  return {
    init: nothing,
    acquireConnection: async () => connection,
    releaseConnection: nothing,
    beginTransaction: unsupported,
    commitTransaction: unsupported,
    rollbackTransaction: unsupported,
    destroy: nothing,
  };
}

async function nothing(): Promise<void> {}

function unsupported(): never {
  throw new Error("Use Database.transaction and pages, not Kysely's transactions and streams");
}
