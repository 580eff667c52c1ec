import type { Id } from "../../base/ids.js";
import type { Topic } from "../../platform/events/events.js";

export type RelationshipEventType =
  | "relationship.follow_requested"
  | "relationship.follow_accepted"
  | "relationship.follow_rejected"
  | "relationship.unfollowed"
  | "relationship.blocked"
  | "relationship.unblocked"
  | "relationship.muted"
  | "relationship.unmuted";

export interface RelationshipEvent {
  type: RelationshipEventType;
  /** Who follows, blocks or mutes, whichever of the two brought the event about. */
  sourceId: Id;
  targetId: Id;
  /** The local accounts that may be told: both for a follow, and only the source otherwise. */
  recipients: Id[];
  at: number;
}

/** The events of one command, together. */
export const RELATIONSHIP_EVENTS: Topic<RelationshipEvent[]> = "relationship.events";

export function concernsBoth(type: RelationshipEventType): boolean {
  return type.includes("follow");
}
