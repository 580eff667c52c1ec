import { randomInt } from "node:crypto";
import type { Clock } from "./clock.js";

/**
 * A 63-bit integer in decimal: milliseconds, then 10 bits for the process, then 10 of sequence.
 * A server that was adopted from Mastodon keeps its ids, which are all lower: milliseconds and 16
 * bits, or a plain count. So ids are compared with `compareIds`, never as text.
 */
export type Id = string;

export interface Ids {
  next(): Id;
  /** An id that sorts at an earlier time, for something old that is learnt of now. */
  at(time: number): Id;
  /** The lowest id that `at` gives for a time. */
  firstAt(time: number): Id;
}

const TIME_SHIFT = 20n;
const SEQUENCE_SIZE = 1024;
const PROCESS_SLOTS = 1024;
const LARGEST_ID = String(2n ** 63n - 1n);
const ADOPTED_TIME_SHIFT = 16n;
/** From here on every id has 19 digits, and is above any adopted one. */
const EARLIEST_TIME = Date.UTC(2001, 0, 1);

/** What is older than `adoptedAt` gets an id that sorts among the adopted ones. */
export function createIds(clock: Clock, processNumber: number, adoptedAt = 0): Ids {
  const shiftAt = (past: number): bigint =>
    adoptedAt > 0 && past < adoptedAt ? ADOPTED_TIME_SHIFT : TIME_SHIFT;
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
    at: (past) => compose(past, randomInt(2 ** Number(shiftAt(past))), shiftAt(past)),
    firstAt: (past) => compose(past, 0, shiftAt(past)),
  };
}

function compose(time: number, low: number, shift = TIME_SHIFT): Id {
  return String((BigInt(Math.max(Math.floor(time), EARLIEST_TIME)) << shift) + BigInt(low));
}

/** The lowest id that can be made at `time`. */
export function firstIdAt(time: number): Id {
  return compose(time, 0);
}

export function timeOfId(id: Id): number {
  const adopted = compareIds(id, firstIdAt(EARLIEST_TIME)) < 0;
  return Number(BigInt(id) >> (adopted ? ADOPTED_TIME_SHIFT : TIME_SHIFT));
}

/** For sorting, oldest first. */
export function compareIds(one: Id, other: Id): number {
  return one.length - other.length || Number(one > other) - Number(one < other);
}

/** Whether text from outside is safe to compare with an id column. */
export function isId(text: unknown): text is Id {
  if (typeof text !== "string" || !/^\d{1,19}$/.test(text)) return false;
  return text.length < 19 || text <= LARGEST_ID;
}
