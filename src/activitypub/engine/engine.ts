import { LRUCache } from "lru-cache";
import { type Clock, systemClock } from "../../base/clock.js";
import type { JsonObject } from "../../base/json.js";
import type { Logger } from "../../base/log.js";
import { parseDocument } from "../vocabulary/parse.js";
import type { Core } from "./core.js";
import { defaultSteps } from "./default-steps.js";
import { lookUp } from "./documents.js";
import { type Box, createRegistry } from "./handlers.js";
import { route } from "./http/route.js";
import { inboxEffects } from "./inbox/effects.js";
import { outboxEffects } from "./outbox/effects.js";
import { post, postWithin } from "./outbox/post.js";
import { send } from "./outbox/send.js";
import type { Steps, StepWrapper } from "./steps.js";
import type { Document, Store, StoreWriter } from "./store.js";
import { runTask } from "./tasks.js";
import type { LookupOptions, Transport } from "./transport.js";

const MAX_CACHED_MEMBERS = 100_000;

export interface EngineOptions<Writer extends StoreWriter> {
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
  /** Posts an activity, or an object to wrap in Create, as a client would. Returns the activity. */
  post(actor: string, document: JsonObject): Promise<Document>;
  /** The same inside a transaction of the store. Nothing is fetched. */
  postWithin(store: Writer, actor: string, document: JsonObject): Promise<Document>;
  /** Stores and delivers a complete activity whose effect the caller has seen to. */
  sendWithin(store: Writer, activity: Document): Promise<void>;
  /** A document from the store, or else from its origin. */
  lookUp(url: string, options?: LookupOptions): Promise<Document>;
}

export function createEngine<Writer extends StoreWriter>(
  options: EngineOptions<Writer>,
): Engine<Writer> {
  // The parts refer to the core and the core to them, so it is completed in a second step.
  const core = {
    origin: new URL(options.origin).origin,
    store: options.store as Store,
    transport: options.transport,
    clock: options.clock ?? systemClock,
    log: options.log,
    clientToServer: options.clientToServer ?? true,
    serverToServer: options.serverToServer ?? true,
    authorizedFetch: options.authorizedFetch ?? false,
    instanceActor: options.instanceActor,
    remoteMembers: new LRUCache({
      maxSize: MAX_CACHED_MEMBERS,
      sizeCalculation: ({ members }) => members.length + 1,
    }),
  } as Core;
  core.steps = defaultSteps(core);
  core.inbox = createRegistry(inboxEffects(core));
  core.outbox = createRegistry(outboxEffects(core));
  core.store.listen((task) => runTask(core, task));

  return {
    fetch: (request) => route(core, request),
    inbox: core.inbox as unknown as Box<Writer>,
    outbox: core.outbox as unknown as Box<Writer>,
    steps: core.steps,
    step(name, wrapper) {
      const steps = core.steps as unknown as Record<string, (input: unknown) => Promise<unknown>>;
      const next = steps[name];
      steps[name] = async (input) => wrapper(input as never, next as never);
    },
    // As text and back, so that an app's document is held to the same limits as a client's.
    post: async (actor, document) => post(core, actor, parseDocument(JSON.stringify(document))),
    postWithin: (store, actor, document) => postWithin(core, store, actor, document),
    sendWithin: (store, activity) => send(core, store, activity),
    lookUp: (url, lookup) => lookUp(core, url, lookup),
  };
}
