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
/** What is older than `adoptedAt` gets an id that sorts among the adopted ones. */
export declare function createIds(clock: Clock, processNumber: number, adoptedAt?: number): Ids;
/** The lowest id that can be made at `time`. */
export declare function firstIdAt(time: number): Id;
export declare function timeOfId(id: Id): number;
/** For sorting, oldest first. */
export declare function compareIds(one: Id, other: Id): number;
/** Whether text from outside is safe to compare with an id column. */
export declare function isId(text: unknown): text is Id;
