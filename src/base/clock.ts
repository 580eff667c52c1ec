export const SECOND = 1000;
export const MINUTE: number = 60 * SECOND;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = 24 * HOUR;

export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
  /** Calls back once `delay` milliseconds have passed, and returns a function that cancels. */
  after(delay: number, callback: () => void): () => void;
}

// setTimeout fires at once when given more than 32 bits.
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  after(delay, callback) {
    let timer: NodeJS.Timeout;
    const wait = (left: number): void => {
      timer =
        left > LONGEST_TIMEOUT
          ? setTimeout(wait, LONGEST_TIMEOUT, left - LONGEST_TIMEOUT)
          : setTimeout(callback, left);
    };
    wait(delay);
    return () => clearTimeout(timer);
  },
};

export function isoTime(time: number): string {
  return new Date(time).toISOString();
}
