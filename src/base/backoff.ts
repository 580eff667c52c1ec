import { DAY, HOUR, SECOND } from "./clock.js";

/** How long work that keeps failing is retried before it is given up. */
export const RETRY_WINDOW: number = 4 * DAY;

const FIRST_DELAY = 3 * SECOND;
const LONGEST_DELAY = 4 * HOUR;

/** The wait after `failures` failures in a row: about 3 s, doubling, with jitter. */
export function backoff(failures: number): number {
  const delay = Math.min(FIRST_DELAY * 2 ** (failures - 1), LONGEST_DELAY);
  return Math.round(delay * (0.75 + Math.random() / 2));
}
