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
