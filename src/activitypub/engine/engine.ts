import { LRUCache } from "lru-cache";
import { type Clock, systemClock } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { Logger } from "../../base/log.js";
import { actorDocument } from "./actors.js";
import type { Core } from "./core.js";
import { defaultSteps } from "./default-steps.js";
import { lookUp } from "./documents.js";
import { type Box, createRegistry } from "./handlers.js";
import { route } from "./http/route.js";
import { inboxEffects } from "./inbox/effects.js";
import { outboxEffects } from "./outbox/effects.js";
import type { Send, SendOptions } from "./outbox/own-documents.js";
import { checkKey, checkOwn } from "./outbox/own-documents.js";
import { post, postWithin } from "./outbox/post.js";
import { send } from "./outbox/send.js";
import type { Paths } from "./paths.js";
import { boxLinks, checkPaths } from "./paths.js";
import type { Steps, StepWrapper } from "./steps.js";
import type { Document, Store, StoreWriter } from "./store.js";
import { runTask } from "./tasks.js";
import type { LookupOptions, Transport } from "./transport.js";

const MAX_CACHED_MEMBERS = 100_000;
const MAX_DEPTH = 16;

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
    paths: checkPaths(options.paths ?? {}),
    forwardingDepth: checkDepth("forwardingDepth", 0, options.forwardingDepth ?? 4),
    collectionDepth: checkDepth("collectionDepth", 1, options.collectionDepth ?? 2),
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
    actorDocument: (id, properties) => actorDocument(id, { ...boxLinks(core, id), ...properties }),
    post: (async (actor: string, document: JsonObject, options?: SendOptions) =>
      post(core, actor, checkOwn(document), {
        trusted: true,
        key: checkKey(options),
      })) as Send<string>,
    postWithin: (store, actor, document) => postWithin(core, store, actor, document),
    sendWithin: (store, activity, object) => send(core, store, activity, object),
    lookUp: (url, lookup) => lookUp(core, url, lookup),
  };
}

function checkDepth(name: string, least: number, depth: number): number {
  if (Number.isInteger(depth) && depth >= least && depth <= MAX_DEPTH) return depth;
  throw invalid(`${name} must be a whole number from ${least} to ${MAX_DEPTH}`);
}
