import type { JsonObject } from "../base/json.js";
import { POLL_DURATION } from "../features/posts/index.js";
import type { Limits } from "../features/settings/index.js";

/** Pleroma's apps look for these, in NodeInfo or in the instance, before they offer reactions. */
const PLEROMA_FEATURES: string[] = [
  "mastodon_api",
  "polls",
  "pleroma_emoji_reactions",
  "pleroma_custom_emoji_reactions",
];

export function pleromaMetadata(limits: Limits): { features: string[]; fields_limits: JsonObject } {
  return {
    features: PLEROMA_FEATURES,
    // Apps that read the one expect the other.
    fields_limits: {
      max_fields: limits.profile_fields,
      name_length: limits.profile_field_length,
      value_length: limits.profile_field_length,
    },
  };
}

export function pleromaPollLimits(limits: Limits): JsonObject {
  return {
    max_options: limits.poll_options,
    max_option_chars: limits.poll_option_length,
    min_expiration: POLL_DURATION.shortest,
    max_expiration: POLL_DURATION.longest,
  };
}
