import { DAY, isoTime } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";
import { quoted } from "../../../base/text/excerpt.js";

/** As a `datetime-local` field holds it, in UTC. */
export function fieldTime(at: number): string {
  return isoTime(at).slice(0, 16);
}

function clocksOf(zone: string): (at: number) => number {
  try {
    // Swedish dates are written as ISO's are.
    const format = new Intl.DateTimeFormat("sv-SE", {
      timeZone: zone,
      dateStyle: "short",
      timeStyle: "medium",
    });
    return (at) => Date.parse(`${format.format(at).replace(" ", "T")}Z`);
  } catch {
    throw invalid(`${quoted(zone)} is not a time zone. Write one like Europe/Berlin, or UTC`);
  }
}

/** When the clocks of a zone show that time. Of an hour that comes twice, the first. */
export function momentOf(typed: string, typedZone: string): number {
  const time = typed.trim().replace(" ", "T").slice(0, 16);
  const shown = /^[2-9]\d{3}-\d\d-\d\dT\d\d:\d\d$/.test(time) ? Date.parse(`${time}Z`) : Number.NaN;
  if (Number.isNaN(shown) || fieldTime(shown) !== time)
    throw invalid("The time must be a date and an hour, like 2030-01-31 09:00");
  const zone = typedZone.trim().replaceAll(" ", "_") || "UTC";
  const clocks = clocksOf(zone);
  const moment = [shown - DAY, shown + DAY]
    .map((near) => shown - (clocks(near) - near))
    .find((at) => clocks(at) === shown);
  if (moment !== undefined) return moment;
  throw invalid(`There is no ${time.replace("T", " ")} in ${zone}: the clocks go forward then`);
}
