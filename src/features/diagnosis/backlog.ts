import { isoTime, MINUTE } from "../../base/clock.js";
import type { Platform } from "../../platform/platform.js";
import { createOutcomes, nextDueAt } from "../delivery/index.js";
import { type Finding, findingsOn } from "./finding.js";

const { ok, warning, failed } = findingsOn("backlog");
/** Work that has been due for longer has no worker, or too few. */
const OVERDUE = 2 * MINUTE;
const MOST_SHOWN = 5;

export async function* checkBacklog(platform: Platform): AsyncGenerator<Finding, void> {
  const { db, clock, jobs } = platform;
  const outcomes = createOutcomes(platform);
  const [due, owed] = [await jobs.backlog(), await outcomes.backlog()];
  const waited = clock.now() - Math.min(due.oldestDueAt ?? Infinity, await nextDueAt(db));
  const counts = `Jobs due: ${due.waiting}. Deliveries owed: ${owed.waiting}.`;
  yield waited < OVERDUE
    ? ok(counts)
    : failed(
        `${counts} The oldest work has been due for ${Math.floor(waited / MINUTE)} min.`,
        "Start a worker: `kith serve`, or `kith serve --role worker`. If one is running, read its log, and add another if it is only busy.",
      );

  const setAside = await jobs.setAside.list();
  if (setAside.length > 0) {
    yield warning(
      `Set aside, as the process kept dying during them: ${setAside
        .slice(0, MOST_SHOWN)
        .map(({ name }) => name)
        .join(", ")}`,
      "Look in the log for why it died. The admins' Federation page can run each job again, or discard it.",
    );
  }

  const hosts = (await outcomes.failingHosts(MOST_SHOWN)).map(
    ({ host, failingSince, waiting, error }) =>
      `${host} since ${isoTime(failingSince)}, with ${waiting} owed (${error})`,
  );
  if (hosts.length === 0) return;
  yield warning(
    `The hosts that have been failing for longest: ${hosts.join("; ")}`,
    "They are retried for 4 days. `kith lookup` on an account there shows what goes wrong. If all hosts fail, check this machine's DNS, firewall and clock.",
  );
}
