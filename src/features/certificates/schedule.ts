import { DAY, HOUR, MINUTE } from "../../base/clock.js";
import type { CertificatesDeps } from "./context.js";
import { type Certificate, changeStanding, type Standing } from "./store.js";

/** Four orders in the first hour. Let's Encrypt allows five that fail. */
const FIRST_WAIT = 5 * MINUTE;
const LONGEST_WAIT = 6 * HOUR;
/** Under the first wait, which so keeps other nodes from ordering meanwhile. */
export const ORDER_TIMEOUT: number = 3 * MINUTE;

/** When a third of its life is left, which suits short-lived certificates too. */
export function renewalTime({ validFrom, validTo }: Certificate): number {
  return Math.round(validTo - (validTo - validFrom) / 3);
}

export function waitAfterFailure(failures: number, retryAfter = 0): number {
  const own = Math.min(FIRST_WAIT * 2 ** (failures - 1), LONGEST_WAIT);
  return Math.max(own, Math.min(retryAfter, 7 * DAY));
}

/** So that a clock that is wrong cannot order one certificate after another. */
export function waitAfterSuccess({ validFrom, validTo }: Certificate): number {
  return Math.min((validTo - validFrom) / 3, 2 * DAY);
}

export function isDue(
  { certificate, attempt, wanted }: Standing,
  names: string[],
  now: number,
): boolean {
  const covers = (some: string[]): boolean => names.every((name) => some.includes(name));
  const serves = certificate && covers(certificate.names) && now < renewalTime(certificate);
  // A wait does not hold for other names, or if it was set by a clock that ran far ahead.
  const waits = attempt && covers(attempt.names) && now < attempt.nextAt && attempt.at < now + HOUR;
  return (wanted || !serves) && !waits;
}

/** Has a running server order a certificate, whether it needs one or is waiting to try again. */
export async function askForRenewal(deps: CertificatesDeps): Promise<void> {
  await changeStanding(deps, ({ attempt }) => ({
    wanted: true,
    attempt: attempt && { ...attempt, nextAt: deps.clock.now() },
  }));
}
