import {
  type Expression,
  type LimitNode,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type RawBuilder,
  type RawNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from "kysely";
import type { Dialect } from "./database.js";

/** An expression that is spelt differently on each database. The compiler keeps one spelling. */
export function byDialect<Value>(choices: Record<Dialect, Expression<unknown>>): RawBuilder<Value> {
  return sql`/* either */${choices.sqlite}/* or */${choices.postgres}`;
}

function choose(node: RawNode, index: number): RawNode["parameters"][number] | undefined {
  return node.sqlFragments[0] === "/* either */" ? node.parameters[index] : undefined;
}

class SqliteCompiler extends SqliteQueryCompiler {
  protected override visitRaw(node: RawNode): void {
    const choice = choose(node, 0);
    if (choice) this.visitNode(choice);
    else super.visitRaw(node);
  }

  /** SQLite plans a statement again at every run if its limit is a bare parameter. */
  protected override visitLimit(node: LimitNode): void {
    super.visitLimit(node);
    this.append(" + 0");
  }
}

class PostgresCompiler extends PostgresQueryCompiler {
  protected override visitRaw(node: RawNode): void {
    const choice = choose(node, 1);
    if (choice) this.visitNode(choice);
    else super.visitRaw(node);
  }
}

export const KYSELY_PARTS = {
  sqlite: { Adapter: SqliteAdapter, Compiler: SqliteCompiler, Introspector: SqliteIntrospector },
  postgres: {
    Adapter: PostgresAdapter,
    Compiler: PostgresCompiler,
    Introspector: PostgresIntrospector,
  },
} as const;
