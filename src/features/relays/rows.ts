import type { Selectable } from "kysely";
import type { Id } from "../../base/ids.js";
import {
  type Lookup,
  type Queryable,
  statement,
  type Transaction,
} from "../../platform/database/database.js";
import type { RelayState, RelayStyle } from "../../platform/database/schema/finding.js";
import type { Schema } from "../../platform/database/schema/index.js";

export const RELAY_STYLES = ["mastodon", "litepub"] as const;

export type RelayRow = Selectable<Schema["relays"]>;

export interface Relay {
  id: Id;
  url: string;
  style: RelayStyle;
  state: RelayState;
  /** Why the last delivery to it failed, if it did. */
  error: string | null;
  createdAt: number;
}

const selectAll = statement<object>()((query) =>
  query.selectFrom("relays").selectAll().orderBy("id"),
);

const RELAYS: Lookup<RelayRow[]> = {
  name: "relays",
  bytes: 100_000,
  sources: [{ table: "relays" }],
  load: async (on) => [["all", await on.run(selectAll, {})]],
};

export async function relayRows(on: Queryable): Promise<RelayRow[]> {
  return (await on.recall(RELAYS, ["all"])).get("all") ?? [];
}

export function readRelaysAhead(tx: Transaction): void {
  tx.readAhead(selectAll, {});
}

export function relayOf(
  { id, url, style, state, created_at }: RelayRow,
  error: string | null,
): Relay {
  return { id, url, style, state, error, createdAt: created_at };
}

export async function listRelays(on: Queryable): Promise<Relay[]> {
  const relays: Relay[] = [];
  for (const row of await relayRows(on)) {
    const last = await on.query
      .selectFrom("deliveries")
      .select("error")
      .where("inbox", "=", row.inbox)
      .where("attempts", ">", 0)
      .orderBy("outgoing_id", "desc")
      .limit(1)
      .executeTakeFirst();
    relays.push(relayOf(row, last?.error ?? null));
  }
  return relays;
}
