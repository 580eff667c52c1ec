import { z } from "zod";
import { list, text } from "../requests/fields.js";

const MAX_IDS = 80;

/** `id[]`, each once. Text that could not be an id names nothing, and is no error. */
export const idsParams = z.object({
  id: list(text)
    .transform((ids) => [...new Set(ids)])
    .refine((ids) => ids.length <= MAX_IDS, `has more than the limit of ${MAX_IDS} ids`)
    .default([]),
});

/** A parameter of something that Kith lacks. Apps send it blank or as `[]` too, which asks for nothing. */
export function unsupported(cause: string): z.ZodType<unknown> {
  return list(z.unknown())
    .refine((values) => values.length === 0, `is not supported: ${cause}`)
    .optional();
}

/** Who may quote a post. */
export const quotePolicy = z
  .enum(["public", "followers", "nobody"], "must be public, followers or nobody")
  .optional();
