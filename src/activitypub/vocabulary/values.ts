// Almost any property may be absent, null, one value or a list, and hold an id or an object.
import { isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { parseUrl } from "../../base/text/domain.js";
import { isActivity, isActor, typesOf } from "./vocabulary.js";

export { typesOf };

export function listOf(value: Json | undefined): Json[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value.filter((item) => item !== null) : [value];
}

/** The id itself, an object's `id` or a Link's `href`; of a list, the first. */
export function idOf(value: Json | undefined): string | undefined {
  if (Array.isArray(value)) return idsOf(value)[0];
  return (
    (isJsonObject(value) ? textOf(value.id) || textOf(value.href) : textOf(value)) || undefined
  );
}

export function idsOf(value: Json | undefined): string[] {
  return listOf(value).map(idOf).filter(isString);
}

/** The first embedded object. */
export function objectOf(value: Json | undefined): JsonObject | undefined {
  return isJsonObject(value) ? value : listOf(value).find(isJsonObject);
}

export function typeOf(document: Json | undefined): string | undefined {
  return typesOf(document)[0];
}

export function hasType(document: Json | undefined, ...types: string[]): boolean {
  return typesOf(document).some((type) => types.includes(type));
}

export function textOf(value: Json | undefined): string | undefined {
  return isString(value) ? value : listOf(value).find(isString);
}

export function booleanOf(value: Json | undefined): boolean | undefined {
  const [first] = listOf(value);
  if (first === true || first === "true") return true;
  return first === false || first === "false" ? false : undefined;
}

/** A whole number from zero up that fits a 32-bit column. */
export function countOf(value: Json | undefined): number | undefined {
  const [first] = listOf(value);
  const count = isString(first) && first !== "" ? Number(first) : first;
  return typeof count === "number" && count >= 0 && count < 2 ** 31 ? Math.floor(count) : undefined;
}

const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

/** What both databases and every app can write, with a day to spare for any time zone. */
const EARLIEST_TIME: number = Date.parse("0001-01-02T00:00:00Z");
export const LATEST_TIME: number = Date.parse("9999-12-31T00:00:00Z");

/** Epoch milliseconds, within those bounds. A time without a zone is UTC, wherever this server is. */
export function timeOf(value: Json | undefined): number | undefined {
  const match = DATE_TIME.exec(textOf(value)?.trim() ?? "");
  if (!match) return undefined;
  const [, day, clock = "00:00", hours = "+00", minutes = "00"] = match;
  const time = Date.parse(`${day}T${clock}${hours}:${minutes}`);
  return Number.isNaN(time) ? undefined : Math.min(Math.max(time, EARLIEST_TIME), LATEST_TIME);
}

export function isHttpUrl(value: unknown): value is string {
  return isString(value) && originOf(value) !== undefined;
}

// The URL parser forgives spaces, controls and backslashes, which other parsers read differently.
const HTTP_URL = /^https?:\/\/[^/\s\\\p{Cc}\p{Cs}][^\s\\\p{Cc}\p{Cs}]*$/iu;

/** Scheme, host and port; undefined for anything but an HTTP URL. */
export function originOf(url: Json | undefined): string | undefined {
  return isString(url) && HTTP_URL.test(url) ? parseUrl(url)?.origin : undefined;
}

export function sameOrigin(a: Json | undefined, b: Json | undefined): boolean {
  const origin = originOf(a);
  return origin !== undefined && origin === originOf(b);
}

/** Who the document claims to belong to, with a person before their channel or group. */
export function ownersOf(document: Json | undefined): string[] {
  if (!isJsonObject(document)) return [];
  if (isActor(document)) return idsOf(document.id);
  if (isActivity(document)) return idsOf(document.actor);

  const audience = new Set(idsOf(document.audience));
  const isChannel = (owner: Json): boolean =>
    hasType(owner, "Group") || audience.has(idOf(owner) ?? "");
  const owners = listOf(document.attributedTo);
  const ids = idsOf([...owners.filter((owner) => !isChannel(owner)), ...owners.filter(isChannel)]);
  // Mobilizon attributes an event to a group, and names its organiser as `actor`.
  return [...new Set([...ids, ...idsOf(document.actor)])];
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}
