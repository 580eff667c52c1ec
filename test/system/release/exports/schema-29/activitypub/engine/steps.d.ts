import type { Json, JsonObject } from "../../base/json.js";
import type { Document, Items, ItemsQuery, StoreReader, StoreWriter } from "./store.js";
import type { IncomingRequest } from "./transport.js";
export type Activity = JsonObject & {
    id?: string;
};
/** An activity that is known to be its actor's, with what it refers to looked up. */
export interface Received<Context = Json> {
    /** Normalised: `as:sensitive` reads as `sensitive`, and so on. */
    activity: Activity;
    type: string;
    actor: string;
    /** The activity's object, where it is known and can be trusted. */
    object?: JsonObject;
    /** The local actors that it is addressed to or is about, less those who block its actor. */
    recipients: string[];
    /** What the `context` step made of the request. */
    context?: Context;
}
/** An activity being applied, inside its transaction. */
export interface Change<Writer = StoreWriter> extends Received {
    store: Writer;
    /** The actor is on this server. */
    local: boolean;
    /** An activity with this id has been applied before. */
    repeat: boolean;
    /** Another server's activity exactly as it was sent. Absent for one part of several. */
    original?: JsonObject;
}
/** An activity on its way into an inbox. It is plain JSON, so that it can wait in a task. */
export type Arrival = {
    /** The document as it was sent. */
    body: string;
    /** Who signed the request. Another actor than the activity's means that it was forwarded. */
    signer: string;
    /** Absent at the shared inbox. */
    inboxOwner?: string;
    context?: Json;
    /** Until then, a forward that its origin does not confirm is tried again. */
    confirmUntil?: number;
};
/** An activity on its way out. */
export type Delivery = {
    sender: string;
    activityId: string;
    type: string;
    objectId?: string;
    /** The exact bytes to send. */
    body: string;
    /** Actors and collections. */
    recipients: string[];
    /** Those named only in bto and bcc, who must get it at their personal inbox. */
    blind: string[];
};
export interface CollectionView {
    items(query: ItemsQuery): Promise<Items>;
    count(): Promise<number>;
    /** Of an outbox: the number of posts that anyone may read. Other servers show it on the profile. */
    countPosts?(): Promise<number>;
    /** Of `followers`, `following` or `likes`: the total to tell a reader, in place of `count`. */
    countFor?(viewer: string | undefined): Promise<number>;
    /** Of the same: those of these items that a reader may be shown. Delivery goes to them all. */
    shownTo?(viewer: string | undefined, items: string[]): Promise<string[]>;
    contains(item: string): Promise<boolean>;
}
export type FollowDecision = "accept" | "reject" | "manual";
/**
 * Every step of the engine that an app can wrap or replace. A step that is given a writer runs
 * inside a transaction, and must not use the network.
 */
export interface Steps<Writer = StoreWriter> {
    /** Facts about a POST for later steps and handlers. */
    context(input: {
        request: Request;
    }): Promise<Json | undefined>;
    /** The remote actor who signed a request. */
    authenticateServer(input: {
        request: IncomingRequest;
    }): Promise<string | undefined>;
    /** The local actor whose client made a request. `activity` is what it posts, if anything. */
    authenticateClient(input: {
        request: Request;
        activity?: JsonObject;
    }): Promise<string | undefined>;
    /**
     * Sees each POST once `actor` has signed it or logged in, before anything is fetched or stored.
     * The activity has not been checked yet. Throw to refuse it, as a rate limit does.
     */
    screen(input: {
        box: "inbox" | "outbox";
        request: Request;
        actor: string;
        activity: JsonObject;
        bytes: number;
    }): Promise<void>;
    /** Runs a look-up at another server that an activity from `signer` needs. Throw to put it off. */
    fetchFor(input: {
        signer: string;
        fetch(): Promise<JsonObject>;
    }): Promise<JsonObject>;
    /** Runs the transaction that an activity from `signer` needs. It may be made to wait its turn. */
    writeFor(input: {
        signer: string;
        activity: JsonObject;
        write(): Promise<void>;
    }): Promise<void>;
    /** Whether to take an activity into an inbox. False drops it in silence; throw to refuse it. */
    admit(input: {
        activity: Activity;
        type: string;
        actor: string;
        inboxOwner?: string;
        context?: Json;
    }): Promise<boolean>;
    /** Whether a local actor may post this activity. False answers 403. */
    authorize(input: Received): Promise<boolean>;
    /** The trustworthy form of an activity that `forwarder`, not its actor, sent. Throws if none. */
    verifyForwarded(input: {
        document: JsonObject;
        forwarder: string;
    }): Promise<JsonObject>;
    /** Whether the local actor `by` blocks `actor`. */
    isBlocked(input: {
        store: StoreReader;
        by: string;
        actor: string;
    }): Promise<boolean>;
    /** Deduplicates and stores an inbound activity. Says whether it is new. */
    record(input: {
        store: Writer;
        activity: Activity;
    }): Promise<boolean>;
    /** Stores an object that was created, changed, fetched or replaced by a Tombstone. */
    save(input: {
        store: Writer;
        document: Document;
        previous?: Document;
        /** The Create, Update or Delete that brought it. Absent when it was fetched. */
        activity?: Activity;
    }): Promise<void>;
    /** It runs inside the Follow's transaction. */
    followPolicy(input: {
        store: StoreReader;
        follower: string;
        followed: string;
    }): Promise<FollowDecision>;
    /** Shows an activity that is public, or for its actor's followers, to their local followers. */
    broadcast(input: {
        store: Writer;
        actor: string;
        activityId: string;
    }): Promise<void>;
    /** Which of the local collections that an inbound activity qualifies for get it forwarded. */
    forwardTo(input: Received & {
        collections: string[];
        store?: StoreReader;
    }): Promise<string[]>;
    /** Arranges for the app's handlers to run after the commit. */
    notify(input: Change<Writer> & {
        box: "inbox" | "outbox";
    }): Promise<void>;
    /** A new id on this origin, below the actor's. */
    newId(input: {
        actor: string;
        kind: "activities" | "objects";
    }): Promise<string>;
    /** Takes on finding an activity's inboxes. */
    deliver(input: {
        store: Writer;
        delivery: Delivery;
    }): Promise<void>;
    /** The order in which inboxes are handed on to be sent to. */
    order(input: {
        delivery: Delivery;
        inboxes: string[];
    }): Promise<string[]>;
    /** Takes on sending an activity to these inboxes. */
    dispatch(input: {
        store: Writer;
        delivery: Delivery;
        inboxes: string[];
    }): Promise<void>;
    /** Told of a recipient that turns out to have no inbox. */
    unreachable(input: {
        delivery: Delivery;
        recipient: string;
        reason: string;
    }): Promise<void>;
    /** What a browser gets at a document's id: this response, the document itself, or the app's own page. */
    browse(input: {
        document: Document;
    }): Promise<Response | "document" | "app">;
    /** Those of `documents` that `viewer` (an actor id, or nobody) may read. */
    readable(input: {
        store: StoreReader;
        viewer?: string;
        documents: Document[];
    }): Promise<Document[]>;
    /** Whether `viewer` may see the items of one of `owner`'s collections, and not only its size. */
    listable(input: {
        store: StoreReader;
        viewer?: string;
        owner: string;
        name: string;
    }): Promise<boolean>;
    /**
     * The members of `${owner}/${name}`, for an app that keeps some collections in its own tables.
     * The name `localFollowers` asks who here follows a remote actor.
     */
    collection(input: {
        store: StoreReader;
        owner: string;
        name: string;
    }): Promise<CollectionView>;
}
export type StepInput<Step> = Step extends (input: infer Input) => unknown ? Input : never;
export type StepOutput<Step> = Step extends (input: never) => Promise<infer Output> ? Output : never;
/** Call `next` to run the step as it was; leave it out to replace the step. */
export type StepWrapper<Step> = (input: StepInput<Step>, next: Step) => StepOutput<Step> | Promise<StepOutput<Step>>;
