import { isTombstone } from "../../activitypub/engine/documents.js";
import { createEngine, type Engine } from "../../activitypub/engine/engine.js";
import { type Document, getOne } from "../../activitypub/engine/store.js";
import {
  createHttpTransport,
  type HttpTransport,
} from "../../activitypub/transport/http-transport.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import type { Gate } from "../../base/gate.js";
import { createHook, type Hook } from "../../base/hook.js";
import type { Topic } from "../../platform/events/events.js";
import type { FederationDeps } from "./context.js";
import { createHabits, type HabitsOf } from "./habits.js";
import { ensureInstanceActor, instanceActorOf } from "./instance-actor.js";
import { createKeys, type Keys } from "./keys.js";
import { registeredDomainOf, relationshipShareOf } from "./shares/domains.js";
import { isAboutRelationship, partiesTo } from "./shares/relating.js";
import { createShares, type Shares } from "./shares/shares.js";
import { createWriteTurns } from "./shares/turns.js";
import { createShelf } from "./shelf.js";
import { createSqlStore, type SqlStore, type SqlWriter } from "./store.js";

/** An actor's stored document was replaced, so copies in memory are out of date. */
export const ACTOR_CHANGED: Topic<{ actor: string }> = "actor.changed";

/** The protocol engine, on the database and the real network. */
export interface Federation {
  engine: Engine<SqlWriter>;
  store: SqlStore;
  transport: HttpTransport;
  keys: Keys;
  instanceActor: string;
  shares: Shares;
  habitsOf: HabitsOf;
  /** For a transaction that another server can cause with every request. Name its domain's line. */
  takeTurn: Gate;
  /** Features add their rules here. A URL is fetched only if all agree. */
  fetchGates: ((url: string) => Promise<boolean>)[];
  /** After a remote actor has been fetched and stored, outside any transaction. */
  actorFetched: Hook<[actor: Document]>;
}

export async function createFederation(deps: FederationDeps): Promise<Federation> {
  const { config, db, clock, log, metrics, events, ids, network } = deps;
  const instanceActor = instanceActorOf(config.origin);
  const store = createSqlStore(deps);
  const keys = createKeys(db, deps.generateKeys);
  const fetchGates: Federation["fetchGates"] = [];
  const actorFetched = createHook<[Document]>();
  const takeTurn = createWriteTurns(db);

  async function allows(url: string): Promise<boolean> {
    for (const gate of fetchGates) if (!(await gate(url))) return false;
    return true;
  }

  const transport = createHttpTransport({
    keys: keys.of,
    defaultActor: instanceActor,
    allowPrivateNetwork: config.allowPrivateNetwork,
    network,
    clock,
    log,
    metrics,
    shelf: createShelf(db, config.origin, {
      async save(tx, document) {
        const writer = store.within(tx);
        const previous = await getOne(writer, document.id);
        await engine.steps.save({ store: writer, document, previous });
      },
      // In a line of their own, as a member may be waiting for one.
      inTurn: (actor, save) => takeTurn(save, `${registeredDomainOf(actor)} (accounts)`),
      afterSave: actorFetched.run,
    }),
    allows,
  });

  const engine: Engine<SqlWriter> = createEngine({
    origin: config.origin,
    store,
    // An Update is stored before it is acknowledged, so the shelf has the actor as it now is.
    transport: { ...transport, forgetActor: undefined },
    clock,
    log,
    authorizedFetch: config.authorizedFetch,
    forwardingDepth: config.forwardingDepth,
    collectionDepth: config.collectionDepth,
    instanceActor,
  });
  engine.step("newId", ({ actor, kind }) => `${actor}/${kind}/${ids.next()}`);
  engine.step("writeFor", async (input, next) => {
    const relating = await isAboutRelationship(store, input.activity);
    return takeTurn(
      () => next(input),
      (relating ? relationshipShareOf : registeredDomainOf)(input.signer),
      relating ? partiesTo(input.activity) : [],
    );
  });
  engine.step("save", async (input, next) => {
    await next(input);
    const { store: writer, document, previous, activity } = input;
    const announced = activity !== undefined || isTombstone(document);
    if (announced && previous && isActor(previous)) {
      events.publish(writer.tx, ACTOR_CHANGED, { actor: document.id });
    }
  });
  events.subscribe(ACTOR_CHANGED, ({ actor }) => transport.dropCached(actor));
  events.onGap(() => transport.forgetAll());

  await ensureInstanceActor(config, store, keys);
  return {
    engine,
    store,
    transport,
    keys,
    instanceActor,
    shares: createShares(deps, engine, store),
    habitsOf: createHabits(deps, allows),
    takeTurn,
    fetchGates,
    actorFetched,
  };
}
