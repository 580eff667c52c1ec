import { type CompiledQuery, type DatabaseConnection, type Driver, Kysely } from "kysely";
import type { Dialect, Queryable, Statement } from "./database.js";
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

export type QueryableFactory = (execute: Execute) => Queryable;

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

  return (execute) => {
    let kysely: Kysely<Schema> | undefined;
    const queryable: Queryable = {
      get query() {
        kysely ??= createKysely(execute);
        return kysely;
      },
      async run<Params, Row>(statement: Statement<Params, Row>, params: Params): Promise<Row[]> {
        let query = compiled.get(statement);
        if (!query) {
          query = statement.build(createKysely(execute), placeholders as Params, dialect).compile();
          compiled.set(statement, query);
        }
        const values = query.parameters.map((value) =>
          value instanceof Placeholder ? params[value.name as keyof Params] : value,
        );
        const outcome = execute(query.sql, values);
        return (outcome instanceof Promise ? await outcome : outcome).rows as Row[];
      },
      recall: async (lookup, keys) =>
        new Map(keys.length > 0 ? await lookup.load(queryable, keys) : []),
    };
    return queryable;
  };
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
