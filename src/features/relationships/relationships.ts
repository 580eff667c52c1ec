import { createHook } from "../../base/hook.js";
import type { Transaction } from "../../platform/database/database.js";
import { addressDeliveries } from "./activities/audience.js";
import { serveCollections } from "./activities/collections.js";
import { handleInbox } from "./activities/inbox.js";
import { handleOutbox } from "./activities/outbox.js";
import { createCommands, type RelationshipCommands } from "./commands/commands.js";
import { createRunner, type Runner } from "./commands/run.js";
import type { RelationshipHooks, RelationshipsContext, RelationshipsDeps } from "./context.js";
import { RELATIONSHIP_EVENTS, type RelationshipEvent } from "./events.js";
import { createObserve } from "./observe.js";
import { createQueries, type RelationshipQueries } from "./queries/queries.js";
import { keepUp } from "./upkeep.js";
import { type Work, within } from "./work.js";

/** Follows, requests, blocks, mutes, domain blocks, notes and endorsements. */
export interface Relationships extends RelationshipCommands, RelationshipQueries, Runner {
  /**
   * Hears every event after its commit, from any process on the database. Returns a function that
   * unsubscribes. What the listener throws is logged, and fails nothing.
   */
  subscribe(listener: (event: RelationshipEvent) => unknown): () => void;
  /** For other features: changes relationships inside their own transaction. */
  within<Result>(tx: Transaction, run: (work: Work) => Promise<Result>): Promise<Result>;
  hooks: RelationshipHooks;
}

export function createRelationships(deps: RelationshipsDeps): Relationships {
  const queued = deps.metrics.counter(
    "kith_relationship_activities_queued_total",
    "Relationship activities queued for other servers",
    ["type"],
  );
  const hooks: RelationshipHooks = {
    event: createHook(),
    counted: createHook(),
    domainBlock: createHook(),
    severance: createHook(),
    dismissed: createHook(),
    undoneAgain: createHook(),
    acceptedAgain: createHook(),
  };
  const context: RelationshipsContext = { ...deps, hooks, countQueued: (type) => queued({ type }) };
  const observe = createObserve(deps);
  const runner = createRunner(context, observe);
  serveCollections(context);
  addressDeliveries(context);
  handleInbox(context);
  handleOutbox(context, observe);
  keepUp(context);

  return {
    ...runner,
    ...createCommands(runner),
    ...createQueries(deps),
    subscribe: (listener) =>
      deps.events.subscribe(RELATIONSHIP_EVENTS, async (events) => {
        await Promise.all(events.map(async (event) => listener(event)));
      }),
    within: (tx, run) => within(context, tx, run),
    hooks,
  };
}
