export declare const SECOND = 1000;
export declare const MINUTE: number;
export declare const HOUR: number;
export declare const DAY: number;
export interface Clock {
    /** Milliseconds since the epoch. */
    now(): number;
    /** Calls back once `delay` milliseconds have passed, and returns a function that cancels. */
    after(delay: number, callback: () => void): () => void;
}
export declare const systemClock: Clock;
export declare function isoTime(time: number): string;
