import { DAY, SECOND } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";

const LONGEST = (100 * 365 * DAY) / SECOND;

/** When something that lasts this many seconds ends. Null for 0. */
export function endAfter(now: number, seconds: number, field: string): number | null {
  if (!(seconds >= 0 && seconds <= LONGEST)) {
    throw invalid(`${field} must be from 0 to ${LONGEST} seconds`);
  }
  return seconds > 0 ? now + Math.round(seconds * SECOND) : null;
}
