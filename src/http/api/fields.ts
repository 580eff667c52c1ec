import { z } from "zod";
import { VISIBILITIES } from "../../features/accounts/profile.js";
import { list, text } from "../requests/fields.js";

const MAX_IDS = 80;

export const visibility = z.enum(VISIBILITIES, `must be one of ${VISIBILITIES.join(", ")}`);

/** `id[]`, each once. Text that could not be an id names nothing, and is no error. */
export const idsParams = z.object({
  id: list(text)
    .transform((ids) => [...new Set(ids)])
    .refine((ids) => ids.length <= MAX_IDS, `has more than the limit of ${MAX_IDS} ids`)
    .default([]),
});
