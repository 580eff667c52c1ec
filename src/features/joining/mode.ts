import { DAY } from "../../base/clock.js";
import type { Queryable } from "../../platform/database/database.js";
import { decide } from "../moderation/index.js";
import type { Registration } from "../settings/index.js";
import type { JoiningDeps } from "./context.js";

const UNATTENDED_AFTER = 7 * DAY;
const WHY = "No admin has been seen for a week";

/** An open server that nobody watches fills with spam, so it is changed to `approval` for good. */
export async function currentMode(deps: JoiningDeps): Promise<Registration> {
  const { db, config, settings, mail, log } = deps;
  if (await isUnattended(deps, db)) {
    await decide(deps, null, async ({ tx, record }) => {
      await tx.lock("registration");
      if (!(await isUnattended(deps, tx))) return;
      await settings.write(tx, { registration: "approval" });
      await record("registration.fall_back", "approval", WHY);
      await mail.toStaff(tx, {
        subject: "New members now need approval",
        text: `${WHY}, so registration has changed from open to approval. An admin can open it again:\n\n${config.origin}/admin/server`,
      });
      tx.afterCommit(() => log.warn({}, `${WHY}, so new members now need approval`));
    });
  }
  return (await settings.read()).registration;
}

async function isUnattended({ settings, clock }: JoiningDeps, on: Queryable): Promise<boolean> {
  if ((await settings.read(on)).registration !== "open") return false;
  const since = clock.now() - UNATTENDED_AFTER;
  // Whoever opened it was there, even if only on the command line.
  if (((await settings.writtenAt(on)).registration ?? 0) > since) return false;
  const seen = await on.query
    .selectFrom("visits")
    .select("day")
    .where(
      "account_id",
      "in",
      on.query.selectFrom("users").select("account_id").where("admin", "=", true),
    )
    .where("day", ">=", Math.floor(since / DAY))
    .where("seen_at", ">", since)
    .limit(1)
    .executeTakeFirst();
  return !seen;
}
