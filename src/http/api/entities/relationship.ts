import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import { memoize } from "../../../base/memo.js";
import type { Relationship, Severance } from "../../../features/relationships/index.js";

export function timeOrNull(time: number | null): string | null {
  return time === null ? null : isoTime(time);
}

/** Mastodon's Relationship, with some fields of Kith's own. */
export function relationshipEntity(relationship: Relationship): JsonObject {
  return {
    id: relationship.id,
    following: relationship.following,
    showing_reblogs: relationship.showingReblogs,
    reblogs_hidden_until: timeOrNull(relationship.reblogsHiddenUntil),
    notifying: relationship.notifying,
    languages: relationship.languages,
    followed_by: relationship.followedBy,
    blocking: relationship.blocking,
    blocked_by: relationship.blockedBy,
    muting: relationship.muting,
    muting_notifications: relationship.mutingNotifications,
    muting_mentions: relationship.mutingMentions,
    muting_expires_at: timeOrNull(relationship.mutingExpiresAt),
    requested: relationship.requested,
    requested_by: relationship.requestedBy,
    domain_blocking: relationship.domainBlocking,
    domain_barring: relationship.domainBarring,
    endorsed: relationship.endorsed,
    note: relationship.note,
    created_at: timeOrNull(relationship.createdAt),
    updated_at: timeOrNull(relationship.updatedAt),
  };
}

export const relationshipJson: (relationship: Relationship) => string = memoize(
  (relationship: Relationship) => JSON.stringify(relationshipEntity(relationship)),
);

/** Mastodon's RelationshipSeveranceEvent, with some fields of Kith's own. */
export function severanceEntity(severance: Severance): JsonObject {
  const barred = severance.type === "user_domain_bar";
  return {
    id: severance.id,
    // Apps fail on a type that they do not know.
    type: barred ? "user_domain_block" : severance.type,
    barred,
    purged: false,
    target_name: severance.targetName,
    followers_count: severance.followersCount,
    following_count: severance.followingCount,
    created_at: isoTime(severance.createdAt),
    acknowledged_at: timeOrNull(severance.acknowledgedAt),
    restored_at: timeOrNull(severance.restoredAt),
  };
}
