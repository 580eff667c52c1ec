import { DAY } from "../../base/clock.js";

const DAYS_OF_HISTORY = 7;

/** How many posts, by how many accounts, had a hashtag or a link on one day. */
export type DayOfUse = { day: number; uses: number; accounts: number };

export function historyStart(now: number): number {
  return (Math.floor(now / DAY) - DAYS_OF_HISTORY + 1) * DAY;
}

/** The last days in UTC, today first, from rows whose `day` counts days since the epoch. */
export function historyOf(now: number, rows: DayOfUse[]): DayOfUse[] {
  return Array.from({ length: DAYS_OF_HISTORY }, (_, ago) => {
    const day = Math.floor(now / DAY) - ago;
    const { uses = 0, accounts = 0 } = rows.find((row) => row.day === day) ?? {};
    return { day: day * DAY, uses, accounts };
  });
}
