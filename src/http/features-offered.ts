/** Pleroma's apps look for these, in NodeInfo or in the instance, before they offer reactions. */
export const PLEROMA_FEATURES: string[] = [
  "mastodon_api",
  "polls",
  "pleroma_emoji_reactions",
  "pleroma_custom_emoji_reactions",
];
