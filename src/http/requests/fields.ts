import type { Context } from "hono";
import { z } from "zod";
import { notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import { VISIBILITIES } from "../../features/accounts/index.js";
import { isTree } from "./param-tree.js";
import { isBlank } from "./params.js";

const FALSE_VALUES: unknown[] = [false, 0, "0", "f", "F", "false", "FALSE", "off", "OFF"];

/** A boolean as Mastodon reads it: anything not known to be false is true. Always optional. */
export const flag = z
  .union([z.boolean(), z.string(), z.number(), z.null()], "must be true or false")
  .transform((value) => (isBlank(value) ? undefined : !FALSE_VALUES.includes(value)))
  .optional();

/** Bound it with `.check(z.gte(0))` and the like. */
export const integer = z.preprocess(
  (value) => (typeof value === "string" && /^-?\d+$/.test(value) ? Number(value) : value),
  z.int("must be a whole number"),
);

/** A blank is null, which removes the value. Always optional. */
export const integerOrNone = z
  .preprocess((value) => (isBlank(value) ? null : value), integer.nullable())
  .optional();

export const id = z.preprocess(
  (value) => (Number.isSafeInteger(value) ? String(value) : value),
  z.string("must be an id, as a string").refine(isId, "must be an id"),
);

/** Browsers end a form's lines with CRLF, which would count as two characters. */
export const text = z.string("must be text").overwrite((value) => value.replaceAll("\r\n", "\n"));

export const file = z.file("must be a file");

/** One value or many, as `a[]=` or `a[0]=`. Blanks are dropped, so `a[]=` alone is an empty list. */
export function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess(itemsOf, z.array(item));
}

function itemsOf(value: unknown): unknown[] | undefined {
  if (value === undefined || value === null) return undefined;
  const indexed = isTree(value) && Object.keys(value).every((key) => /^\d+$/.test(key));
  return (indexed ? Object.values(value) : [value].flat()).filter((each) => !isBlank(each));
}

/** An id from the path. Text that could not be one names nothing, so it is a 404. */
export function pathId(c: Context, name = "id"): Id {
  const value = c.req.param(name);
  if (isId(value)) return value;
  throw notFound("Record");
}

export const visibility = z.enum(VISIBILITIES, `must be one of ${VISIBILITIES.join(", ")}`);

/** Also as Python and Java write it: with a space, or an offset without a colon. UTC unless it says. */
export const time: z.ZodType<number> = text
  .transform((typed) => {
    const [, day, clock = "00:00", seconds = ":00", zone = "Z"] =
      /^(.{10})(?:[T ](\d\d:\d\d)(:[\d.]+)? ?(.+)?)?$/.exec(typed) ?? [];
    return `${day}T${clock}${seconds}${zone.replace(/^([+-]\d\d)(\d\d)$/, "$1:$2")}`;
  })
  .pipe(z.iso.datetime({ offset: true, error: "must be a time, like 2030-01-31T09:00:00Z" }))
  .transform(Date.parse);
