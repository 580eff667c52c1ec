import { DAY, HOUR, MINUTE, SECOND } from "../../../base/clock.js";
import { badSetting } from "../bad-setting.js";
import type { Environment } from "../config.js";
import type { Parameters } from "./keywords.js";

const UNITS: Record<string, number> = { us: 0.001, s: SECOND, min: MINUTE, h: HOUR, d: DAY };
const TIMEOUT_OPTION = /(?:^|\s)(?:-c\s*|--)([\w-]+)=([\d.]+)(?:\\ )*([a-z]*)/gi;

/** What the server is told when a session starts, by the names that it knows. */
export function sessionOf(parameters: Parameters, env: Environment): Record<string, string> {
  const variable = (name: string): string | undefined =>
    env[name]?.toLowerCase() === "default" ? undefined : env[name];
  const datestyle = variable("PGDATESTYLE");
  if (datestyle && /sql|postgres|german/i.test(datestyle)) {
    throw badSetting("PGDATESTYLE", "is not supported by Kith, except as ISO");
  }
  const session = {
    application_name: parameters.application_name || parameters.fallback_application_name || "kith",
    options: parameters.options,
    statement_timeout: parameters.statement_timeout,
    lock_timeout: parameters.lock_timeout,
    idle_in_transaction_session_timeout: parameters.idle_in_transaction_session_timeout,
    timezone: variable("PGTZ"),
    geqo: variable("PGGEQO"),
    datestyle,
  };
  return Object.fromEntries(
    Object.entries(session).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
}

/** The milliseconds that a session's own settings give one of the server's time-outs. */
export function timeoutIn(session: Record<string, string>, name: string): number | undefined {
  if (session[name]) return Number(session[name]);
  const [, , amount, unit = ""] =
    [...(session.options ?? "").matchAll(TIMEOUT_OPTION)].findLast(
      ([, option = ""]) => option.toLowerCase().replaceAll("-", "_") === name,
    ) ?? [];
  return amount === undefined ? undefined : Math.round(Number(amount) * (UNITS[unit] ?? 1));
}
