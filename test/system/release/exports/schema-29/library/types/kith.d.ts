import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { Depths } from "../../activitypub/engine/engine.js";
import type { Handlers } from "../../activitypub/engine/handlers.js";
import type { Send } from "../../activitypub/engine/outbox/own-documents.js";
import type { Activity, FollowDecision, Received } from "../../activitypub/engine/steps.js";
import type { Document } from "../../activitypub/engine/store.js";
import type { Clock } from "../../base/clock.js";
import type { Json } from "../../base/json.js";
import type { Logger } from "../../base/log.js";
import type { Account, AccountRef, Accounts } from "./accounts.js";
import type { Cleanup } from "./cleanup.js";
import type { Deliveries, Moves, RelationshipHealing } from "./healing.js";
import type { Imports } from "./imports.js";
import type { Publishing, Reading } from "./posts.js";
import type { Relationships } from "./relationships.js";
type Awaitable<Value> = Value | Promise<Value>;
export interface KithOptions<Context extends Json = Json> extends Decisions<Context>, Depths {
    /** The public origin that every id starts with. The database remembers it. */
    origin?: string;
    /** The part of handles after the @, if not the origin's host. It must redirect WebFinger here. */
    handleDomain?: string;
    /** For the SQLite file and media. `./data` by default. */
    dataDir?: string;
    /** Use PostgreSQL, by a URL or `key=value` pairs. With `:memory:` nothing is kept. */
    databaseUrl?: string;
    /** Federate with loopback and private addresses, over plain http too. */
    allowPrivateNetwork?: boolean;
    /** Refuse GETs that have neither a signature nor a token. */
    authorizedFetch?: boolean;
    /** Tell other servers of blocks. On by default. */
    federateBlocks?: boolean;
    /** Fetch the pages that posts link to. On by default only with `api` or `pages`. */
    linkPreviews?: boolean;
    /** Variables to read as `kith serve` does, such as `process.env`. The options above win. */
    env?: Record<string, string | undefined>;
    /** Serve Mastodon's API, with OAuth and its sign-in page. Off by default. */
    api?: boolean;
    /** Serve the web pages. Off by default. */
    pages?: boolean;
    /** For requests to other servers. By default it names Kith and the origin. */
    userAgent?: string;
    /** By default, warnings and errors go to standard error. */
    log?: Logger;
    clock?: Clock;
}
/** What an app decides for itself. From `order` on they run while a change is open: be quick, and only read. */
export interface Decisions<Context extends Json = Json> {
    /** Facts about a POST to an inbox or outbox. They are stored for its handlers, so they are JSON. */
    context?(request: Request): Awaitable<Context | undefined>;
    /** The local account behind a client's request. Undefined leaves it to Kith's bearer tokens. */
    authenticate?(request: Request): Awaitable<AccountRef | undefined>;
    /** Whether to take an activity from another server. False drops it; throw a KithError to refuse it. */
    admit?(arrival: {
        activity: Activity;
        type: string;
        actor: string;
        context?: Context;
    }): Awaitable<boolean>;
    /** The order in which the inboxes of an activity's named recipients are queued. */
    order?(delivery: {
        sender: string;
        type: string;
        inboxes: string[];
    }): Awaitable<string[]>;
    /** Whether a local actor may post an activity. False answers 403. */
    authorize?(posted: Omit<Received<Context>, "recipients">): Awaitable<boolean>;
    /** How to answer another server's Follow. Undefined goes by the lock on the account. */
    followPolicy?(follow: {
        follower: string;
        followed: string;
    }): Awaitable<FollowDecision | undefined>;
    /** Which of the local collections that an inbound activity qualifies for get it forwarded. */
    forwardTo?(received: Received<Context> & {
        collections: string[];
    }): Awaitable<string[]>;
    /** Whether a local group passes a post on. Undefined takes anyone's, or only members' if the group is locked. */
    groupPolicy?(submission: {
        group: Account;
        author: Account;
        member: boolean;
        text: string;
        isReply: boolean;
    }): Awaitable<boolean | undefined>;
}
/** What a framework knows of a request's connection. Rate limits go by the socket's address. */
export interface Connection {
    incoming?: IncomingMessage;
}
export interface Kith<Context extends Json = Json> extends Publishing, Reading {
    readonly origin: string;
    /** `connection` is a `Connection`, such as Hono's `c.env`. Answers a request, with 404 if it is not Kith's and has no plain page. */
    fetch(request: Request, connection?: unknown): Promise<Response>;
    /** The same, but gives undefined for a request that is not Kith's, and leaves its body unread. */
    handle(request: Request, connection?: unknown): Promise<Response | undefined>;
    /** For Express's `app.use`, or Node's `createServer`. */
    middleware(request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void): void;
    /** For a server's `upgrade` event: takes the API's WebSockets and offers of h2c, and says whether it did. */
    upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
    accounts: Accounts;
    relationships: Relationships & RelationshipHealing;
    deliveries: Deliveries;
    moves: Moves;
    imports: Imports;
    cleanup: Cleanup;
    inbox: Handlers<Context>;
    outbox: Handlers<Context>;
    send: Send<AccountRef>;
    /** The document behind a handle or a URL: the stored copy, or else its origin's. */
    lookup(handleOrUrl: string, options?: {
        as?: AccountRef;
        refresh?: boolean;
    }): Promise<Document>;
    /** Counts and timings of deliveries, jobs and the database, in Prometheus's text format. */
    metrics(): Promise<string>;
    /** Starts delivering, and running handlers. */
    start(): Promise<void>;
    /** Waits for the work that is under way. What is still owed goes out after the next start. */
    close(): Promise<void>;
}
export {};
