import { setImmediate } from "node:timers/promises";
import { type RawBuilder, sql } from "kysely";
import { DAY } from "../../../base/clock.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { namesOf } from "./proxy.js";

const URLS_AT_ONCE = 500;

/** The bytes in the cache of the files that a subquery's accounts show, by the day they were fetched. */
export async function cachedBytesByDay(
  on: Queryable,
  accountIds: RawBuilder<unknown>,
): Promise<Map<number, number>> {
  const urls = await on.query
    .selectFrom("media_uses")
    .select("url")
    .distinct()
    .where(sql<boolean>`account_id in ${accountIds}`)
    .execute();
  const days = new Map<number, number>();
  for (let at = 0; at < urls.length; at += URLS_AT_ONCE, await setImmediate()) {
    const names = urls.slice(at, at + URLS_AT_ONCE).flatMap(({ url }) => namesOf(url));
    const files = on.query
      .selectFrom("media_cache")
      .select(["bytes", "fetched_at"])
      .where(oneOf("name", names));
    for (const { bytes, fetched_at } of await files.execute()) {
      const day = Math.floor(fetched_at / DAY);
      days.set(day, (days.get(day) ?? 0) + bytes);
    }
  }
  return days;
}
