import type { Document } from "../../activitypub/engine/store.js";
import type { ActorTypeName } from "../../activitypub/typed/types.js";
import type { Json, JsonObject } from "../../base/json.js";
import type { AccountRef } from "../types/accounts.js";
import type { Kith, KithOptions } from "../types/kith.js";
import type { PostRef, Visibility } from "../types/posts.js";
/** The origin is `https://kith.test` unless it is given. */
export type TestKithOptions<Context extends Json = Json> = Omit<KithOptions<Context>, "dataDir" | "databaseUrl" | "env" | "clock" | "allowPrivateNetwork">;
/** One delivery that another server took. */
export interface Sent {
    inbox: string;
    /** Exactly as it was sent. */
    activity: JsonObject;
    type: string;
    /** What it creates or updates, if that is a post. */
    post?: {
        uri: string;
        text: string;
        html: string;
        visibility: Visibility;
        inReplyTo: string | null;
    };
}
export interface RemotePost {
    /** Local accounts that it names as `@name@domain` are mentioned. */
    text: string;
    /** `public` by default. */
    visibility?: Visibility;
    inReplyTo?: PostRef;
    /** More local accounts to mention. */
    to?: AccountRef | AccountRef[];
}
/** Each act is a signed POST to the inbox. It rejects if Kith refuses that, and handlers run at the next `idle`. */
export interface RemoteActor {
    /** Of its account here, so that it can be named as accounts are. */
    readonly id: string;
    readonly uri: string;
    readonly handle: string;
    /** What its server has taken, for any of its actors. */
    readonly received: Sent[];
    /** While it is true, its server answers 503. */
    down: boolean;
    follow(account: AccountRef): Promise<void>;
    unfollow(account: AccountRef): Promise<void>;
    /** Resolves to the post's URL. */
    publish(post: string | RemotePost): Promise<string>;
    delete(post: string): Promise<void>;
    like(post: PostRef): Promise<void>;
    boost(post: PostRef): Promise<void>;
    /** Any activity. Its `id` and `actor` are filled in. */
    send(activity: JsonObject): Promise<Document>;
}
/** Nothing runs in the background: handlers and deliveries run in `idle`, and `start` does nothing. */
export interface TestKith<Context extends Json = Json> extends Kith<Context> {
    /** Someone on another server, such as `ann@remote.test`. Unless it is locked, it accepts follows. */
    remote(handle: string, options?: {
        locked?: boolean;
        type?: ActorTypeName;
    }): Promise<RemoteActor>;
    /** Every delivery so far, in order. */
    readonly sent: Sent[];
    /** Runs all that is due, and all that this leads to. It rejects with what a handler threw. */
    idle(): Promise<void>;
    /** Moves the clock on, as far as a retry or the end of a poll, and then does as `idle` does. */
    advance(milliseconds: number): Promise<void>;
}
