import type { JsonObject } from "../../../base/json.js";
import type { Account, Settings } from "../../../features/accounts/index.js";
import { roleOf } from "../../../features/moderation/index.js";

/** Mastodon's bits for what a moderator may do here. */
const MODERATOR_BITS = {
  view_audit_log: 2,
  view_dashboard: 3,
  manage_reports: 4,
  manage_taxonomies: 8,
  manage_appeals: 9,
  manage_users: 10,
  invite_users: 16,
  view_feeds: 20,
};
const MODERATING = Object.values(MODERATOR_BITS).reduce((all, bit) => all | (1 << bit), 0);

export const ROLES = {
  member: { id: "-99", name: "", color: "", permissions: "0", highlighted: false },
  moderator: {
    id: "1",
    name: "Moderator",
    color: "",
    permissions: `${MODERATING}`,
    highlighted: false,
  },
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
    role: ROLES[roleOf(settings)],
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
