import type { JsonObject } from "../../base/json.js";
/** A request as it arrived, with `url` on the public origin whatever `Host` said. */
export interface IncomingRequest {
    method: string;
    url: string;
    headers: Pick<Headers, "get">;
    body?: Uint8Array;
    /** The request that this was made from. */
    original?: Request;
    /** Wraps each fetch of its signer's key, to count it or to refuse it. */
    fetchKey?(url: string, fetch: () => Promise<JsonObject>): Promise<JsonObject>;
}
export interface LookupOptions {
    /** The local actor whose credentials to fetch with. */
    as?: string;
    /** Fetch it even if a copy is stored. */
    refresh?: boolean;
}
/**
 * How the engine reaches other servers. A failure is a KithError, and is `retryable` when trying
 * later may help. `as` is the id of the local actor whose credentials to use.
 */
export interface Transport {
    /** A document, as received, whose id belongs to the origin that served it. 410 if it is gone. */
    fetch(url: string, as?: string): Promise<JsonObject>;
    /** A remote actor's document, from a cache when it can be. */
    actor(id: string, as?: string): Promise<JsonObject>;
    /** Called when an actor has changed, so that the next `actor` does not give the old one. */
    forgetActor?(id: string): void;
    /** Posts these exact bytes to an inbox. */
    send(inbox: string, body: string, as: string): Promise<void>;
    /** The id of the actor who signed the request; undefined if it is unsigned, 401 if it is forged. */
    verify(request: IncomingRequest): Promise<string | undefined>;
    /** Adds an integrity proof by the activity's actor. It runs inside a transaction: no network. */
    prove?(activity: JsonObject): Promise<JsonObject>;
    /** Whether the activity carries a valid integrity proof by its actor. */
    verifyProof?(activity: JsonObject): Promise<boolean>;
}
