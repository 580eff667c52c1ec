import type { Interaction, Policy, Rule } from "../../../activitypub/vocabulary/consent.js";
import type { JsonObject } from "../../../base/json.js";
import type { Permission, PostView } from "../../../features/posts/index.js";

const ANYONE: Rule = { always: ["public"], withApproval: [] };
const FOR_QUOTES = {
  allowed: "automatic",
  vouched: "automatic",
  approval: "manual",
  denied: "denied",
};

const isGroup = (entry: string): boolean => !entry.includes(":");

/** Mastodon's QuoteApproval. */
export function quoteApprovalEntity({ post, may }: PostView): JsonObject {
  const rule = post.policy?.quote;
  const named = (entries: string[] = []): string[] => [
    ...new Set(entries.map((each) => (isGroup(each) ? each : "unsupported_policy"))),
  ];
  return {
    automatic: named(rule?.always),
    manual: named(rule?.withApproval),
    current_user: FOR_QUOTES[may("quote")],
  };
}

/** GoToSocial's InteractionPolicy. `me` stands where the viewer does. */
export function interactionPolicyEntity(
  { like, reply, boost }: Policy = {},
  may: (kind: Interaction) => Permission = () => "denied",
): JsonObject {
  function rules(kind: Interaction, { always, withApproval }: Rule = ANYONE): JsonObject {
    const permission = may(kind);
    const implied = always.includes("public")
      ? []
      : kind === "reply"
        ? ["author", "mentioned"]
        : ["author"];
    const older = {
      always: [
        ...implied,
        ...always.filter(isGroup),
        ...(permission === "allowed" || permission === "vouched" ? ["me"] : []),
      ],
      with_approval: [
        ...withApproval.filter(isGroup),
        ...(permission === "approval" ? ["me"] : []),
      ],
    };
    return { ...older, automatic_approval: older.always, manual_approval: older.with_approval };
  }
  return {
    can_favourite: rules("like", like),
    can_reply: rules("reply", reply),
    can_reblog: rules("boost", boost),
  };
}
