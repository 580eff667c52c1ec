import type { Page, PageQuery } from "../../base/page.js";
import type { Account, AccountRef } from "./accounts.js";
/** How a local account stands with another. */
export interface Relationship {
    /** The other account's. */
    id: string;
    following: boolean;
    requested: boolean;
    followedBy: boolean;
    requestedBy: boolean;
    showingReblogs: boolean;
    /** When its boosts show again, if they are hidden only for a while. */
    reblogsHiddenUntil: number | null;
    notifying: boolean;
    languages: string[] | null;
    endorsed: boolean;
    blocking: boolean;
    blockedBy: boolean;
    muting: boolean;
    mutingNotifications: boolean;
    mutingMentions: boolean;
    mutingExpiresAt: number | null;
    domainBlocking: boolean;
    /** Its domain may not follow. */
    domainBarring: boolean;
    note: string;
    /** Null while nothing has passed between the two. */
    createdAt: number | null;
    updatedAt: number | null;
}
export interface RelationshipEvent {
    type: `relationship.${"follow_requested" | "follow_accepted" | "follow_rejected" | "unfollowed" | "blocked" | "unblocked" | "muted" | "unmuted"}`;
    /** Who follows, blocks or mutes, whichever of the two brought the event about. */
    sourceId: string;
    targetId: string;
    /** The ids of the local accounts that may be told. */
    recipients: string[];
    at: number;
}
/** What a command has given rise to. */
export interface Effects {
    events: RelationshipEvent[];
    /** Those queued for other servers. */
    activities: {
        id: string;
        type: string;
    }[];
}
export interface CommandResult extends Effects {
    relationship: Relationship;
}
export interface FollowOptions {
    /** Show its boosts in the home timeline. On by default. */
    reblogs?: boolean;
    /** Hide its boosts for this many seconds, and show them after that. 0, or `reblogs` alone, ends it. */
    hideReblogsFor?: number;
    /** Notify of each of its posts. */
    notify?: boolean;
    /** Show only its posts in these languages. */
    languages?: string[] | null;
}
export interface ListQuery extends PageQuery {
    /** Only accounts whose handle or name contains this. */
    search?: string;
    domain?: string;
}
/** The relationships that one domain block cut. */
export interface Severance {
    id: string;
    type: "domain_block" | "user_domain_block" | "user_domain_bar";
    /** The domain. */
    targetName: string;
    followersCount: number;
    followingCount: number;
    createdAt: number;
    acknowledgedAt: number | null;
    restoredAt: number | null;
}
export interface SeveredRelationship {
    account: Account;
    direction: "following" | "follower";
    /** False for a request. */
    accepted: boolean;
    reblogs: boolean;
    notify: boolean;
    languages: string[] | null;
    listIds: string[];
    /** What came of restoring it. */
    outcome: string | null;
}
export interface RelationshipStats {
    followers: number;
    following: number;
    mutuals: number;
    incomingRequests: number;
    outgoingRequests: number;
    blocks: number;
    mutes: number;
    domainBlocks: number;
    /** Each UTC day, oldest first. */
    days: {
        date: string;
        gained: number;
        lost: number;
        followers: number;
    }[];
    topDomains: {
        domain: string;
        followers: number;
        following: number;
    }[];
}
/** A call by or about a local account. */
export type Own<Rest extends unknown[], Result> = (account: AccountRef, ...rest: Rest) => Promise<Result>;
/** The same, with another account. That one is fetched if it is not known yet. */
export type Between<Rest extends unknown[], Result> = Own<[other: AccountRef, ...Rest], Result>;
type Command<Rest extends unknown[] = []> = Between<Rest, CommandResult>;
type List<Item> = Own<[query?: ListQuery], Page<Item>>;
type Listed = {
    account: Account;
    createdAt: number;
};
/** `bar` only keeps the domain from following. A domain is in one mode at a time. */
type DomainMode = "sever" | "pause" | "bar";
type DomainResult = Effects & {
    domain: string;
    severanceId?: string;
};
/** Repeating a command is harmless. Lists are newest first. */
export interface Relationships {
    follow: Between<[
        options?: FollowOptions
    ], CommandResult & ({
        established: true;
    } | {
        established: false;
        requestId: string;
    })>;
    /** Also withdraws a request. */
    unfollow: Command;
    accept: Command;
    reject: Command;
    removeFollower: Command;
    block: Command<[options?: {
        reason?: string;
    }]>;
    unblock: Command;
    /** `duration` is in seconds. `mentions` hides others' posts that mention it, and is on by default. */
    mute: Command<[
        options?: {
            notifications?: boolean;
            mentions?: boolean;
            duration?: number;
            reason?: string;
        }
    ]>;
    unmute: Command;
    /** Changes a follow's options, or the private note. */
    update: Command<[changes: FollowOptions & {
        note?: string;
    }]>;
    endorse: Command;
    unendorse: Command;
    blockDomain: Own<[domain: string, options?: {
        mode?: DomainMode;
    }], DomainResult>;
    unblockDomain: Own<[domain: string], DomainResult>;
    acknowledgeSeverance: Own<[severanceId: string], {
        severance: Severance;
    }>;
    get: Between<[], Relationship>;
    /** From 1 to 200 at once. Unknown ids are left out, and suspended accounts unless asked for. */
    getMany: Own<[others: AccountRef[], options?: {
        withSuspended?: boolean;
    }], Relationship[]>;
    isBlocked: Between<[], boolean>;
    isMuted: Between<[], boolean>;
    counts: Own<[], {
        followers: number;
        following: number;
    }>;
    stats: Own<[options?: {
        days?: number;
    }], RelationshipStats>;
    followers: List<Account>;
    following: List<Account>;
    mutuals: List<Account>;
    endorsements: List<Account>;
    /** Those whom the account follows who follow the other. */
    familiarFollowers: Between<[page?: PageQuery], Page<Account>>;
    incomingRequests: List<Listed>;
    blocks: List<Listed & {
        reason: string | null;
    }>;
    mutes: List<Listed & {
        reason: string | null;
        notifications: boolean;
        mentions: boolean;
        expiresAt: number | null;
    }>;
    domainBlocks: Own<[
        page?: PageQuery
    ], Page<{
        domain: string;
        mode: DomainMode;
        createdAt: number;
    }>>;
    /** What blocking a domain would cut. */
    previewDomainBlock: Own<[
        domain: string,
        options?: {
            mode?: DomainMode;
        }
    ], {
        followingCount: number;
        followersCount: number;
    }>;
    severances: Own<[page?: PageQuery], Page<Severance>>;
    severed: Own<[severanceId: string, page?: PageQuery], Page<SeveredRelationship>>;
    /**
     * Hears each event after its commit, from any process on the database, while this one runs.
     * Returns a function that unsubscribes. What the listener throws is logged.
     */
    subscribe(listener: (event: RelationshipEvent) => unknown): () => void;
}
export {};
