import { sql } from "kysely";
import { invalid } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { MarkedTimeline } from "../../platform/database/schema/timelines.js";
import type { Platform } from "../../platform/platform.js";

const TIMELINES: MarkedTimeline[] = ["home", "notifications"];
const COLUMNS = [
  "timeline",
  "last_read_id as lastReadId",
  "version",
  "updated_at as updatedAt",
] as const;

/** How far an account has read, shared among its apps. */
export interface Marker {
  timeline: MarkedTimeline;
  lastReadId: Id;
  /** Goes up with every change. */
  version: number;
  updatedAt: number;
}

export interface Markers {
  /** Those that have been set. */
  all(accountId: Id): Promise<Marker[]>;
  /** Returns those that were given. */
  set(accountId: Id, positions: Partial<Record<MarkedTimeline, Id>>): Promise<Marker[]>;
}

export function createMarkers({ db, clock }: Platform): Markers {
  return {
    all: (accountId) =>
      db.query.selectFrom("markers").select(COLUMNS).where("account_id", "=", accountId).execute(),

    async set(accountId, positions) {
      const rows = TIMELINES.flatMap((timeline) => {
        const id = positions[timeline];
        if (id === undefined) return [];
        if (!isId(id)) throw invalid(`${timeline}[last_read_id] must be an id`);
        return {
          account_id: accountId,
          timeline,
          last_read_id: id,
          version: 1,
          updated_at: clock.now(),
        };
      });
      if (rows.length === 0) return [];
      return db.transaction((tx) =>
        tx.query
          .insertInto("markers")
          .values(rows)
          .onConflict((conflict) =>
            conflict.columns(["account_id", "timeline"]).doUpdateSet({
              last_read_id: sql`excluded.last_read_id`,
              updated_at: sql`excluded.updated_at`,
              version: sql`markers.version + 1`,
            }),
          )
          .returning(COLUMNS)
          .execute(),
      );
    },
  };
}
