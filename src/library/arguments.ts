// An argument is understood or refused. Features check values; this checks shapes, for callers without types.

import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { invalid } from "../base/errors.js";
import { quoted } from "../base/text/excerpt.js";

export const flag: z.ZodOptional<z.ZodBoolean> = z.boolean().optional();
export const text: z.ZodOptional<z.ZodString> = z.string().optional();
export const count: z.ZodOptional<z.ZodNumber> = z.number().optional();
export const reference: z.ZodType<string | { id: string }> = z.union(
  [z.string(), z.looseObject({ id: z.string() })],
  "must be a string, or what Kith gave you",
);

/** An optional object with these keys and no others. */
export function options(shape: z.ZodRawShape = {}): z.ZodType {
  return z.strictObject(shape).optional();
}

export const PAGE: z.ZodRawShape = { limit: count, maxId: text, sinceId: text, minId: text };
export const LIST: z.ZodRawShape = { ...PAGE, search: text, domain: text };

export function check(name: string, schema: z.ZodType, value: unknown): void {
  const [issue] = schema.safeParse(value).error?.issues ?? [];
  if (!issue) return;
  const place = [name, ...issue.path].join(".");
  if (issue.code === "unrecognized_keys")
    throw invalid(`${place} has no ${issue.keys.map(quoted).join(" or ")}`);
  throw invalid(`${place}: ${issue.message.replace(/^Invalid \w+: /, "")}`);
}

type Call = (...args: never[]) => Promise<unknown>;

/** Each argument's name and schema, in order. */
export type Signature = Record<string, z.ZodType>;

/** The same calls, each checking its arguments first. No call can be left without a signature. */
export function checked<Calls extends Record<keyof Calls, Call>>(
  calls: Calls,
  signatures: Record<keyof Calls, Signature>,
): Calls {
  const entries = Object.entries<Call>(calls).map(([name, call]) => {
    const expected = Object.entries(signatures[name as keyof Calls]);
    const checking: Call = async (...args) => {
      for (const [at, [argument, schema]] of expected.entries()) check(argument, schema, args[at]);
      // What `map` adds is an index and a list, which is no slip.
      const extra = args
        .slice(expected.length)
        .filter((each) => each !== undefined && !isDeepStrictEqual(each, {}));
      if (extra.length > 0 && !(typeof extra[0] === "number" && Array.isArray(extra[1])))
        throw invalid(`${name} takes no more options`);
      return call(...(args.slice(0, expected.length) as never[]));
    };
    return [name, checking];
  });
  return Object.fromEntries(entries) as Calls;
}
