import { DAY, HOUR } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Platform } from "../../platform/platform.js";

const DAYS_KEPT = 400;

/** Records that a member is about. It writes once an hour, and no request waits for that. */
export type NoteVisit = (accountId: Id) => void;

export function createVisits({ db, clock, jobs, log }: Platform): NoteVisit {
  const noted = new Set<Id>();
  let hour = 0;

  jobs.every("auth.prune-visits", DAY, async () => {
    const oldest = Math.floor(clock.now() / DAY) - DAYS_KEPT;
    await db.transaction((tx) => tx.query.deleteFrom("visits").where("day", "<", oldest).execute());
  });

  async function record(account_id: Id, seen_at: number): Promise<void> {
    await db.transaction((tx) =>
      tx.query
        .insertInto("visits")
        .values({ day: Math.floor(seen_at / DAY), account_id, seen_at })
        .onConflict((conflict) => conflict.columns(["day", "account_id"]).doUpdateSet({ seen_at }))
        .execute(),
    );
  }

  return (accountId) => {
    const now = clock.now();
    if (Math.floor(now / HOUR) !== hour) {
      hour = Math.floor(now / HOUR);
      noted.clear();
    }
    if (noted.has(accountId)) return;
    noted.add(accountId);
    record(accountId, now).catch((err) => log.debug({ err }, "A visit was not recorded"));
  };
}
