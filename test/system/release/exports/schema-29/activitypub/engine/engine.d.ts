import { type Clock } from "../../base/clock.js";
import type { JsonObject } from "../../base/json.js";
import type { Logger } from "../../base/log.js";
import { type Box } from "./handlers.js";
import type { Send } from "./outbox/own-documents.js";
import type { Paths } from "./paths.js";
import type { Steps, StepWrapper } from "./steps.js";
import type { Document, Store, StoreWriter } from "./store.js";
import type { LookupOptions, Transport } from "./transport.js";
export interface Depths {
    /** How many references are followed to see if an activity is to be forwarded. 4 by default, and 0 for never. */
    forwardingDepth?: number;
    /** How deep collections inside an addressed collection are followed. 2 by default. */
    collectionDepth?: number;
}
export interface EngineOptions<Writer extends StoreWriter> extends Depths {
    /** The public origin that local ids start with. */
    origin: string;
    store: Store<Writer>;
    transport: Transport;
    clock?: Clock;
    log?: Logger;
    /** Take POSTs at outboxes. On by default; off, they answer 405. */
    clientToServer?: boolean;
    /** Take POSTs at inboxes, and deliver. On by default; off, they answer 405. */
    serverToServer?: boolean;
    /** Refuse GETs that have neither a signature nor a token. */
    authorizedFetch?: boolean;
    /** The actor that signs the server's own requests. Anyone may fetch it. */
    instanceActor?: string;
    /** The app's own addresses for inboxes and outboxes. */
    paths?: Paths;
}
export interface Engine<Writer extends StoreWriter = StoreWriter> {
    /** Answers a request, or gives undefined when it is for nothing that the engine has. */
    fetch(request: Request): Promise<Response | undefined>;
    inbox: Box<Writer>;
    outbox: Box<Writer>;
    /** The steps as they now stand, to call. */
    readonly steps: Readonly<Steps<Writer>>;
    /** Wraps or replaces a step. The wrapper that was added last runs first. */
    step<Name extends keyof Steps>(name: Name, wrapper: StepWrapper<Steps<Writer>[Name]>): void;
    /** A local actor's document, with its inbox and outbox where `paths` has them. */
    actorDocument(id: string, properties?: JsonObject): Document;
    /** Posts an activity, or an object to wrap in Create. An `id` on this origin is kept. Returns the activity. */
    post: Send<string>;
    /** The same inside a transaction of the store. Nothing is fetched. */
    postWithin(store: Writer, actor: string, document: JsonObject): Promise<Document>;
    /** Stores and delivers a complete activity whose effect the caller has seen to. `object` is what it creates or changes. */
    sendWithin(store: Writer, activity: Document, object?: JsonObject): Promise<void>;
    /** A document from the store, or else from its origin. */
    lookUp(url: string, options?: LookupOptions): Promise<Document>;
}
export declare function createEngine<Writer extends StoreWriter>(options: EngineOptions<Writer>): Engine<Writer>;
