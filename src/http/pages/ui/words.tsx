import { DAY, HOUR, isoTime, MINUTE, SECOND } from "../../../base/clock.js";
import { type Markup, useVisit } from "../frame/visit.js";

const UNITS = [
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
  ["second", SECOND],
] as const;
const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });

/** "1 follower", "1,200 followers". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** In the largest unit that fits: "3 hours". */
export function span(milliseconds: number): string {
  const [name, size] = UNITS.find(([, unit]) => milliseconds >= unit) ?? ["second", SECOND];
  return counted(Math.max(1, Math.round(milliseconds / size)), name);
}

export function dateOf(time: number): string {
  return DATE.format(time);
}

/** "5 minutes ago", "in 2 days", or the date if that is far off. */
export function Time({ at }: { at: number }): Markup {
  const age = useVisit().kith.clock.now() - at;
  const words =
    Math.abs(age) > 30 * DAY
      ? dateOf(at)
      : age < 0
        ? `in ${span(-age)}`
        : age < MINUTE
          ? "just now"
          : `${span(age)} ago`;
  return <time datetime={isoTime(at)}>{words}</time>;
}
