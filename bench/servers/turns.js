import { setTimeout as sleep } from "node:timers/promises";
import { inTurn } from "../support/figures.js";
import { drained, memoryOf, watchCpu } from "./usage.js";

/** The share of a core that the other servers may use during a measurement. */
const DISTURBING = 0.15;
const ATTEMPTS = 3;

/** A server whose processes are unknown gets a fixed time to finish. */
export const settle = ({ pids, given }) =>
  pids.length > 0 ? drained(pids) : sleep(given ? 5000 : 0);

function noteMemory(subject) {
  if (subject.pids.length === 0) return;
  const now = memoryOf(subject.pids);
  if (now.all > (subject.memory?.all ?? 0)) subject.memory = now;
}

/**
 * Measures a row on each subject in turn. Returns each one's rate by its name: NaN if it could
 * not be measured, in which case `notes` gets the reason.
 */
export async function measureRow({ title, prepare, writes, federates }, all, notes) {
  const subjects = all.filter(({ peer }) => federates || !peer);

  async function undisturbed(subject, measure) {
    const others = all.filter((other) => other !== subject).flatMap(({ pids }) => pids);
    for (let attempt = 1; ; attempt++) {
      const share = others.length > 0 ? watchCpu(others) : () => 0;
      const rate = await measure();
      const disturbed = share() > DISTURBING;
      noteMemory(subject);
      if (writes) await settle(subject);
      if (!disturbed) return rate;
      if (attempt === ATTEMPTS) {
        notes.add(`${title}, ${subject.name}: another server was at work during a round.`);
        return rate;
      }
      await drained(others);
    }
  }

  const failed = new Set();
  async function fail(subject, error) {
    failed.add(subject);
    notes.add(`${title}, ${subject.name}: not measured, as ${error.message}.`);
    if (!subject.given) process.exitCode = 1;
    await settle(subject);
  }

  const measurements = [];
  for (const subject of subjects) {
    let measure;
    try {
      if (federates && subject.isolated) throw new Error("it does not federate with the stand-in");
      measure = await prepare(subject, all);
      if (federates) await settle(subject);
    } catch (error) {
      await fail(subject, error);
    }
    measurements.push(
      () =>
        failed.has(subject) || undisturbed(subject, measure).catch((error) => fail(subject, error)),
    );
  }
  const rates = await inTurn(measurements);
  return Object.fromEntries(
    subjects.map((subject, at) => [subject.name, failed.has(subject) ? NaN : rates[at]]),
  );
}
