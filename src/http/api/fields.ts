import { z } from "zod";
import type { Rule } from "../../activitypub/vocabulary/consent.js";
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

const WHO = ["public", "followers", "following", "mentioned", "author", "me"] as const;
const who = list(z.enum(WHO, `must be one of ${WHO.join(", ")}`)).default([]);
const rules = z.object({ always: who, with_approval: who });

/** Apps send all three parts of a policy, these with the defaults that they were given. */
const unrestricted = rules
  .refine(
    ({ always, with_approval }) =>
      with_approval.length === 0 && (always.includes("public") || always.length === 0),
    "must be public: on this server whoever sees a post may favourite and boost it",
  )
  .optional();

/** GoToSocial's interaction policy, as the rule for replies. The author and the mentioned always may. */
export const interactionPolicy = z
  .object({ can_reply: rules.optional(), can_favourite: unrestricted, can_reblog: unrestricted })
  .transform(({ can_reply }): Rule | null => {
    const groups = (entries: string[]): string[] =>
      [...new Set(entries)].filter((each) => WHO.slice(0, 3).some((group) => group === each));
    if (!can_reply || can_reply.always.includes("public")) return null;
    return { always: groups(can_reply.always), withApproval: groups(can_reply.with_approval) };
  });
