import { MINUTE } from "../../../base/clock.js";
import type { Transaction } from "../../../platform/database/database.js";
import { readSetting, writeSetting } from "../../../platform/database/settings.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { JoiningDeps } from "../context.js";

export const TELL_STAFF: JobName<null> = "joining.tell-staff";
const LAST_TOLD = "applicants_told_at";
/** So that a wave of sign-ups is not a wave of email. */
const PAUSE = 10 * MINUTE;
const MOST_NAMED = 20;

export async function tellStaffLater({ jobs, mail }: JoiningDeps, tx: Transaction): Promise<void> {
  if (!mail.enabled) return;
  const runAt = Number((await readSetting(tx, LAST_TOLD)) ?? 0) + PAUSE;
  await jobs.enqueue(tx, TELL_STAFF, null, { key: TELL_STAFF, runAt });
}

/** Of those who have confirmed their address, and wait for nothing but a decision. */
export function tellStaff({ db, clock, config, mail }: JoiningDeps): Promise<void> {
  return db.transaction(async (tx) => {
    const untold = await tx.query
      .updateTable("applicants")
      .set({ staff_told: true })
      .where((eb) => eb.and({ staff_told: false, approved: false, awaits_email: false }))
      .returning(["username", "reason"])
      .execute();
    const [first] = untold;
    if (!first) return;
    await writeSetting(tx, LAST_TOLD, String(clock.now()));
    // Quoted, so that a reason cannot pass for the server's own words.
    const named = untold
      .slice(0, MOST_NAMED)
      .map(({ username, reason }) => `@${username}\n${(reason ?? "").replace(/^/gm, "> ")}\n\n`);
    await mail.toStaff(tx, {
      subject:
        untold.length > 1
          ? `${untold.length} people ask to join`
          : `@${first.username} asks to join`,
      text: `${named.join("")}Approve or reject at ${config.origin}/admin/applicants`,
    });
  });
}
