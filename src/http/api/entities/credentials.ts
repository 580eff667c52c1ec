import type { JsonObject } from "../../../base/json.js";
import type { Account, Settings } from "../../../features/accounts/index.js";

export const ROLES = {
  member: { id: "-99", name: "", color: "", permissions: "0", highlighted: false },
  /** The permission 1 is Mastodon's "administrator", which holds all the others. */
  admin: { id: "3", name: "Admin", color: "", permissions: "1", highlighted: false },
};

/** What Mastodon's CredentialAccount has beyond an Account. */
export function credentialFields(
  account: Account,
  settings: Settings,
  followRequests: number,
): JsonObject {
  return {
    // Its owner sees them even if they are hidden.
    followers_count: account.followersCount,
    following_count: account.followingCount,
    source: {
      note: settings.note,
      fields: settings.fields.map((field) => ({ ...field, verified_at: null })),
      privacy: settings.visibility,
      sensitive: settings.sensitive,
      language: settings.language ?? "",
      follow_requests_count: followRequests,
      hide_collections: account.hideCollections,
      hide_counts: account.hideCounts,
      discoverable: account.discoverable,
      indexable: account.indexable,
      attribution_domains: settings.attributionDomains,
      quote_policy: settings.quotePolicy,
    },
    role: ROLES[settings.admin ? "admin" : "member"],
  };
}

/** Mastodon's Preferences. How to read is left to each app, so those are its defaults. */
export function preferencesEntity(settings: Settings): JsonObject {
  return {
    "posting:default:visibility": settings.visibility,
    "posting:default:sensitive": settings.sensitive,
    "posting:default:language": settings.language,
    "posting:default:quote_policy": settings.quotePolicy,
    "reading:autoplay:gifs": false,
    "reading:expand:media": "default",
    "reading:expand:spoilers": false,
  };
}
