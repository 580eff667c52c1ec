import type { Page, PageQuery } from "../../base/page.js";
import type { Account, AccountRef } from "./accounts.js";
import type { PostRef } from "./posts.js";
import type { Between, CommandResult, ListQuery, Own, Severance, SeveredRelationship } from "./relationships.js";
/** A follow request, and why it is still waiting. */
export interface OutgoingRequest {
    id: string;
    account: Account;
    state: "queued" | "unreachable" | "refused" | "awaiting_approval";
    lastError: string | null;
    nextAttemptAt: number | null;
    resends: number;
    createdAt: number;
}
/** A change that Kith made to a relationship by itself. docs/healing.md lists the kinds. */
export interface Repair {
    id: string;
    kind: string;
    account: Account;
    createdAt: number;
}
export interface RelationshipHealing {
    outgoingRequests: Own<[query?: ListQuery], Page<OutgoingRequest>>;
    /** Sends a request again. */
    resend: Between<[], CommandResult>;
    /** Starts comparing follows with other servers: of all accounts and domains, unless one is named. */
    reconcile(scope?: {
        account?: AccountRef;
        domain?: string;
    }): Promise<void>;
    repairs: Own<[page?: PageQuery], Page<Repair>>;
    /** Once the block behind a severance is lifted, undoes what it can of it. */
    restore: Own<[
        severanceId: string
    ], {
        severance: Severance;
        relationships: SeveredRelationship[];
    }>;
}
export interface ServerDelivery {
    server: string;
    state: "delivered" | "retrying" | "failed";
    lastError: string | null;
    nextAttemptAt: number | null;
}
export interface Deliveries {
    of: Own<[post: PostRef], ServerDelivery[]>;
    retry: Own<[post: PostRef, only?: {
        server?: string;
    }], ServerDelivery[]>;
}
type Aliases = {
    uri: string;
    account?: Account;
}[];
type MoveStatus = {
    movedTo: Account | null;
    remainingFollowers: number;
};
/** An address is a handle or a URL. */
export interface Moves {
    aliases: Own<[], Aliases>;
    /** Lets the account at `address` move to this one. */
    addAlias: Own<[address: string], Aliases>;
    removeAlias: Own<[address: string], Aliases>;
    /** The account at `address` must have this one as an alias. */
    start: Own<[address: string], MoveStatus>;
    status: Own<[], MoveStatus>;
    resend: Own<[], MoveStatus>;
    cancel: Own<[], MoveStatus>;
}
export {};
