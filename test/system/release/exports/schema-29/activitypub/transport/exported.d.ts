import type { Clock } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import type { Transport } from "../engine/transport.js";
import type { KeyPair } from "../signatures/keys.js";
export interface HttpTransportOptions {
    /** A local actor's keys. It is asked for every signature, so it should be quick. */
    keys(actorId: string): Promise<KeyPair | undefined>;
    /** The local actor who signs GETs that are on nobody's behalf. */
    defaultActor: string;
    /** Reach loopback and private addresses, and over plain http too. */
    allowPrivateNetwork?: boolean;
    /** `Kith` by default. */
    userAgent?: string;
    clock?: Clock;
    log?: Logger;
}
export interface HttpTransport extends Required<Transport> {
    /** Asks the domain of `name@domain` for that actor's id. */
    webfinger(handle: string): Promise<{
        actorId: string;
    }>;
    close(): Promise<void>;
}
/** Signs and verifies requests and proofs, over a client that refuses private addresses. */
export declare const createHttpTransport: (options: HttpTransportOptions) => HttpTransport;
