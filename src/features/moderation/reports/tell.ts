import { HOUR } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import { readSetting, writeSetting } from "../../../platform/database/settings.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { ModerationDeps } from "../context.js";
import { activeStaff, keptFrom } from "../roles.js";
import { countOpen } from "./queue.js";

const MAIL: JobName<null> = "moderation.mail-reports";
const LAST_MAIL = "reports_mailed_at";
/** Any server can send reports, so those that follow a letter share the next one. */
const BETWEEN_LETTERS = HOUR;

/** Staff who know of one open report about an account need not hear of each further one. */
export async function tellStaff(
  deps: ModerationDeps,
  tx: Transaction,
  report: { id: Id; reporterId: Id; targetId: Id },
): Promise<void> {
  const { id, reporterId, targetId } = report;
  const earlier = await tx.query
    .selectFrom("reports")
    .select("id")
    .where("target_id", "=", targetId)
    .where("resolved_at", "is", null)
    .where("id", "!=", id)
    .limit(1)
    .executeTakeFirst();
  if (earlier) return;
  const staff = await activeStaff(tx).where("id", "not in", [reporterId, targetId]).execute();
  await deps.hooks.reported.run(
    tx,
    report,
    staff.map((each) => each.id),
  );
  if (deps.mail.enabled) await mailAt(deps, tx, await nextTurn(tx));
}

/** The letter names nobody and quotes nothing: mail is not private. */
export function mailReports(deps: ModerationDeps): void {
  const { db, jobs, clock, config, mail } = deps;
  jobs.handle(MAIL, () =>
    db.transaction(async (tx) => {
      await tx.lock(`setting:${LAST_MAIL}`);
      const turn = await nextTurn(tx);
      if (turn > clock.now()) return mailAt(deps, tx, turn);
      if ((await countOpen(tx)) === 0) return;
      await writeSetting(tx, LAST_MAIL, String(clock.now()));
      for (const { id, admin } of await activeStaff(tx).execute()) {
        const open = await countOpen(tx, keptFrom({ accountId: id, admin }));
        if (open === 0) continue;
        const subject = open === 1 ? "A report waits" : `${open} reports wait`;
        await mail.toMember(tx, id, {
          subject,
          text: `${subject} for you:\n${config.origin}/admin/reports`,
        });
      }
    }),
  );
}

async function nextTurn(tx: Transaction): Promise<number> {
  return Number((await readSetting(tx, LAST_MAIL)) ?? 0) + BETWEEN_LETTERS;
}

function mailAt({ jobs, clock }: ModerationDeps, tx: Transaction, time: number): Promise<void> {
  return jobs.enqueue(tx, MAIL, null, { key: MAIL, runAt: Math.max(time, clock.now()) });
}
