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
export declare function createIds(clock: Clock, processNumber: number): Ids;
/** The lowest id that can be made at `time`. */
export declare function firstIdAt(time: number): Id;
export declare function timeOfId(id: Id): number;
/** Whether text from outside is safe to compare with an id column. */
export declare function isId(text: unknown): text is Id;
