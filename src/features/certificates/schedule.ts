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

/** An order for other names says nothing of these: neither its wait holds, nor its failure. */
export function attemptFor({ attempt }: Standing, names: string[]): Standing["attempt"] {
  return attempt?.names.join() === names.join() ? attempt : undefined;
}

/** Some node is waiting for the authority. One that died meanwhile stops counting after a while. */
export function isUnderWay(attempt: Standing["attempt"], now: number): boolean {
  return attempt?.placing === true && now < attempt.at + ORDER_TIMEOUT;
}

export function isDue(standing: Standing, names: string[], now: number): boolean {
  const { certificate, wanted } = standing;
  const covers = certificate && names.every((name) => certificate.names.includes(name));
  const serves = covers && now < renewalTime(certificate);
  const attempt = attemptFor(standing, names);
  // A wait that was set by a clock running far ahead does not hold.
  const waits = attempt && now < attempt.nextAt && attempt.at < now + HOUR;
  return (wanted || !serves) && !waits;
}

/** Has a running server order a certificate, whether it needs one or is waiting to try again. */
export async function askForRenewal(deps: CertificatesDeps): Promise<void> {
  await changeStanding(deps, ({ attempt }) => {
    const now = deps.clock.now();
    return {
      wanted: true,
      attempt: !attempt || isUnderWay(attempt, now) ? attempt : { ...attempt, nextAt: now },
    };
  });
}
