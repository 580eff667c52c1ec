import { z } from "zod";
import { list, text } from "../http/fields.js";

const MAX_IDS = 80;

export const visibility = z.enum(
  ["public", "unlisted", "private", "direct"],
  "must be public, unlisted, private or direct",
);

/** `id[]`, each once. Text that could not be an id names nothing, and is no error. */
export const idsParams = z.object({
  id: list(text)
    .transform((ids) => [...new Set(ids)])
    .refine((ids) => ids.length <= MAX_IDS, `has more than the limit of ${MAX_IDS} ids`)
    .default([]),
});
