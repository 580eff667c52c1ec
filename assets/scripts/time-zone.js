import { enhance } from "./enhance.js";

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

/** Changes a form's time in UTC to the same moment on this browser's clock. */
export function useOwnZone({ elements: { at, zone } }) {
  if (zone?.defaultValue !== "UTC" || !timeZone) return;
  const moment = new Date(`${at.defaultValue}Z`);
  if (at.defaultValue && !Number.isNaN(+moment)) {
    moment.setTime(moment - moment.getTimezoneOffset() * 60_000);
    at.defaultValue = moment.toISOString().slice(0, 16);
  }
  zone.defaultValue = timeZone;
}

enhance(".scheduled form", useOwnZone);

enhance("time[data-exact]", (time) => {
  time.textContent = new Date(time.dateTime).toLocaleString("en-GB", {
    weekday: "short",
    day: "numeric",
    month: "short",
    year: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    timeZoneName: "short",
  });
});
