import type { Generated } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { JsonColumn, NullableJsonColumn } from "../columns.js";

/** `sever` ends the relationships with a domain. `pause` keeps them, dormant. */
export type DomainBlockMode = "sever" | "pause";
/** A member deals with a domain in one of these ways at most. `bar` only keeps it from following. */
export type DomainMode = DomainBlockMode | "bar";
export type SeveranceType = "user_domain_block" | "user_domain_bar" | "domain_block";
export type RestoreOutcome =
  | "followed"
  | "requested"
  | "preapproved"
  | "already_following"
  | "already_follower"
  | "never_accepted"
  | "blocked"
  | "moved"
  | "gone";
export type RepairKind =
  | "follow_resent"
  | "follow_confirmed"
  | "follow_removed"
  | "follow_restored"
  | "follow_asked_again"
  | "follow_in_doubt"
  | "unknown_follow_withdrawn"
  | "unknown_follow_remains"
  | "follower_confirmed"
  | "follower_restored"
  | "follower_removed"
  | "follower_may_remain"
  | "follower_in_doubt"
  | "follower_suspended"
  | "unchecked"
  | "follow_moved"
  | "follow_not_moved"
  | "block_moved"
  | "mute_moved"
  | "note_moved";
/** Each kind of doubt, and the steps that it can be at. */
export interface DoubtSteps {
  removed_follower: "rejected" | "repeated" | "forced" | "told";
  unlisted_follower: "accepted";
  unanswered_request: "resent" | "reconciled" | "withdrawn";
  lost_follow: "cut" | "demoted" | "unlisted" | "answered" | "unchecked" | "told";
  unknown_follow: "undone" | "forced";
  unfollow: "undone";
}
export type RepliesPolicy = "followed" | "list" | "none";

export interface RelationshipTables {
  /** A follow, or until it is `accepted` a request. It gets a new id when it is accepted. */
  follows: {
    id: Id;
    follower_id: Id;
    followed_id: Id;
    local_follower: boolean;
    accepted: boolean;
    /** The Follow activity that is in force. */
    uri: string | null;
    reblogs: Generated<boolean>;
    /** Set only while `reblogs` is on. It stays once it has passed. */
    reblogs_hidden_until: number | null;
    notify: Generated<boolean>;
    languages: NullableJsonColumn<string[]>;
    endorsed: Generated<boolean>;
    resends: Generated<number>;
    /** When to see whether a request that is still unanswered needs sending again. */
    resend_at: number | null;
    /** The account that moved here. Following it ends when this is accepted. */
    replaces_id: Id | null;
    created_at: number;
  };
  blocks: {
    id: Id;
    account_id: Id;
    target_id: Id;
    uri: string | null;
    reason: string | null;
    created_at: number;
  };
  mutes: {
    id: Id;
    account_id: Id;
    target_id: Id;
    notifications: boolean;
    /** Others' posts that mention the target are hidden too. */
    mentions: Generated<boolean>;
    expires_at: number | null;
    reason: string | null;
    created_at: number;
  };
  /** A local account's view of another. There is a row once anything has passed between them. */
  pairs: {
    account_id: Id;
    target_id: Id;
    note: Generated<string>;
    /** The target was a follower until a severance, and is accepted if it asks again. */
    preapproved: Generated<boolean>;
    created_at: number;
    updated_at: number;
  };
  /** The sequence number of the last activity on a topic from one account to another. */
  marks: { source_id: Id; target_id: Id; topic: string; sequence: number };
  domain_blocks: {
    id: Id;
    account_id: Id;
    domain: string;
    mode: DomainBlockMode;
    created_at: number;
  };
  /** Apart from `domain_blocks`, so that nothing that reads those can take a bar for one. */
  domain_bars: { id: Id; account_id: Id; domain: string; created_at: number };
  severances: {
    id: Id;
    account_id: Id;
    type: SeveranceType;
    target_name: string;
    followers_count: Generated<number>;
    following_count: Generated<number>;
    created_at: number;
    acknowledged_at: number | null;
    restored_at: number | null;
  };
  severed: {
    id: Id;
    severance_id: Id;
    account_id: Id;
    direction: "following" | "follower";
    accepted: boolean;
    reblogs: boolean;
    reblogs_hidden_until: number | null;
    notify: boolean;
    languages: NullableJsonColumn<string[]>;
    endorsed: boolean;
    list_ids: JsonColumn<Id[]>;
    outcome: RestoreOutcome | null;
  };
  /** A change to an account's relationships that it did not ask for itself. */
  repairs: { id: Id; account_id: Id; other_id: Id; kind: RepairKind; created_at: number };
  /** What is not yet known to hold on another server. It gets a new id at each step. */
  doubts: {
    id: Id;
    account_id: Id;
    other_id: Id;
    kind: keyof DoubtSteps;
    step: DoubtSteps[keyof DoubtSteps];
    follow_uri: string | null;
    created_at: number;
  };
  /** `day` counts days since the epoch, in UTC. */
  follower_days: { account_id: Id; day: number; gained: number; lost: number };
  lists: {
    id: Id;
    account_id: Id;
    title: string;
    replies_policy: Generated<RepliesPolicy>;
    exclusive: Generated<boolean>;
  };
  list_members: { list_id: Id; account_id: Id };
}
