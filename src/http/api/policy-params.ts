// GoToSocial's interaction policy, under its older names and its newer ones.

import { z } from "zod";
import type { Rule } from "../../activitypub/vocabulary/consent.js";
import { invalid } from "../../base/errors.js";
import type { Visibility } from "../../features/posts/index.js";
import { isOpen } from "../../features/posts/index.js";
import { list } from "../requests/fields.js";

const GROUPS: string[] = ["public", "followers", "following"];
const WHO = [...GROUPS, "mentioned", "author", "me"];
const who = list(z.enum(WHO, `must be one of ${WHO.join(", ")}`)).optional();

// The author and the mentioned always may, so only the groups count.
const rule = z
  .strictObject({ always: who, with_approval: who, automatic_approval: who, manual_approval: who })
  .transform((given): Rule => {
    const groups = (entries: string[] = []): string[] =>
      GROUPS.filter((each) => entries.includes(each));
    return {
      always: groups(given.automatic_approval ?? given.always),
      withApproval: groups(given.manual_approval ?? given.with_approval),
    };
  })
  .optional();

export const interactionPolicy = z.object({
  can_reply: rule,
  can_favourite: rule,
  can_reblog: rule,
});

/** Null if it restricts nobody who can see such a post. Apps send all three parts, and the other two must be like that. */
export function replyRuleOf(
  policy: z.output<typeof interactionPolicy> | undefined,
  visibility: Visibility,
): Rule | null | undefined {
  if (!policy) return undefined;
  const restricts = (given: Rule | undefined): given is Rule =>
    given !== undefined &&
    visibility !== "direct" &&
    !given.always.some(
      (each) => each === "public" || (each === "followers" && visibility === "private"),
    );
  const refused = restricts(policy.can_favourite)
    ? "can_favourite"
    : isOpen({ visibility }) && restricts(policy.can_reblog) && "can_reblog";
  if (refused)
    throw invalid(
      `interaction_policy[${refused}] is not supported: here whoever sees a post may do that`,
    );
  return restricts(policy.can_reply) ? policy.can_reply : null;
}
