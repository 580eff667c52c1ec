import type { LRUCache } from "lru-cache";
import type { Clock } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import type { Registry } from "./handlers.js";
import type { Paths } from "./paths.js";
import type { Steps } from "./steps.js";
import type { Store } from "./store.js";
import type { Transport } from "./transport.js";
/** What the parts of the engine share. */
export interface Core {
    origin: string;
    store: Store;
    transport: Transport;
    clock: Clock;
    log?: Logger;
    clientToServer: boolean;
    serverToServer: boolean;
    authorizedFetch: boolean;
    /** Readable without a signature even so, or two strict servers could never fetch each other's key. */
    instanceActor?: string;
    paths: Paths;
    forwardingDepth: number;
    collectionDepth: number;
    steps: Steps;
    inbox: Registry;
    outbox: Registry;
    /** The members of remote collections, per actor who asked: another may be shown others. */
    remoteMembers: LRUCache<string, {
        members: string[];
        expiresAt: number;
    }>;
}
export declare function isLocal(core: Pick<Core, "origin">, id: string): boolean;
