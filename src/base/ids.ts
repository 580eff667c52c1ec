import { randomInt } from "node:crypto";
import type { Clock } from "./clock.js";

/**
 * A 63-bit integer in decimal: milliseconds, then 10 bits for the process, then 10 of sequence.
 * Every id is above 2^53, which is how the drivers tell ids (strings) from counts and times.
 */
export type Id = string;

export interface Ids {
  next(): Id;
  /** An id that sorts at an earlier time, for something old that is learnt of now. */
  at(time: number): Id;
}

const TIME_SHIFT = 20n;
const SEQUENCE_SIZE = 1024;
const PROCESS_SLOTS = 1024;
const LARGEST_ID = String(2n ** 63n - 1n);
/** From here on every id has 19 digits, so ids also sort as text. */
const EARLIEST_TIME = Date.UTC(2001, 0, 1);

export function createIds(clock: Clock, processNumber: number): Ids {
  const processBits = (processNumber % PROCESS_SLOTS) * SEQUENCE_SIZE;
  let time = 0;
  let sequence = 0;
  return {
    next() {
      const now = clock.now();
      if (now > time || ++sequence === SEQUENCE_SIZE) {
        time = Math.max(now, time + 1);
        sequence = 0;
      }
      return compose(time, processBits + sequence);
    },
    at: (past) => compose(past, randomInt(PROCESS_SLOTS * SEQUENCE_SIZE)),
  };
}

function compose(time: number, low: number): Id {
  return String((BigInt(Math.max(Math.floor(time), EARLIEST_TIME)) << TIME_SHIFT) + BigInt(low));
}

/** The lowest id that can be made at `time`. */
export function firstIdAt(time: number): Id {
  return compose(time, 0);
}

export function timeOfId(id: Id): number {
  return Number(BigInt(id) >> TIME_SHIFT);
}

/** Whether text from outside is safe to compare with an id column. */
export function isId(text: unknown): text is Id {
  if (typeof text !== "string" || !/^\d{1,19}$/.test(text)) return false;
  return text.length < 19 || text <= LARGEST_ID;
}
