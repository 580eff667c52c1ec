import { LRUCache } from "lru-cache";
import { upTo } from "../../base/cache-size.js";
import { type Clock, DAY, MINUTE } from "../../base/clock.js";
import { isFinal, KithError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import { isGone, RemoteError } from "./errors.js";
import { type Fetch, fetchActor, type RemoteActor, remoteActorOf } from "./remote-actor.js";
import { createSingleFlight } from "./single-flight.js";

/** Where remote actors outlast the process. It must not call the transport back for an actor. */
export interface ActorShelf {
  load(id: string): Promise<{ document: JsonObject; fetchedAt: number } | undefined>;
  ownerOfKey(keyId: string): Promise<string | undefined>;
  save(document: JsonObject, keyIds: string[], fetchedAt: number): Promise<void>;
}

export interface ActorCache {
  /** The copy at hand, however old. It makes no request. */
  held(id: string): Promise<RemoteActor | undefined>;
  /** A recent copy, or an old one when no other is to be had. 410 once the actor is gone. */
  get(id: string, via?: Fetch): Promise<RemoteActor>;
  refresh(id: string, via?: Fetch): Promise<RemoteActor>;
  forget(id: string): void;
  drop(id: string): void;
  dropAll(): void;
}

export interface ActorCacheDeps {
  fetch: Fetch;
  clock: Clock;
  metrics: Metrics;
  log?: Logger;
  shelf?: ActorShelf;
}

export const MAX_CACHED_ACTORS = 10_000;
const MAX_CACHED_CHARACTERS = 16 * 1024 * 1024;
const TIME_TO_LIVE = DAY;
const PAUSE_AFTER_FAILURE = 5 * MINUTE;

/** Why a copy is not to be believed, however recent. */
interface Doubt {
  retryAt: number;
  gone?: KithError;
}

export function createActorCache({
  fetch,
  clock,
  metrics,
  log,
  shelf,
}: ActorCacheDeps): ActorCache {
  const actors = new LRUCache<string, RemoteActor>({
    maxSize: MAX_CACHED_CHARACTERS,
    // The least that one counts for also bounds their number.
    sizeCalculation: ({ document }) =>
      Math.max(
        JSON.stringify(document).length,
        Math.ceil(MAX_CACHED_CHARACTERS / MAX_CACHED_ACTORS),
      ),
  });
  const doubts = new LRUCache<string, Doubt>(upTo(MAX_CACHED_ACTORS));
  const loads = createSingleFlight<RemoteActor | undefined>();
  const fetches = createSingleFlight<RemoteActor>();
  const count = metrics.counter(
    "kith_actor_cache_total",
    "Look-ups of remote actors and their keys, by whether a request was needed",
    ["result"],
  );

  async function held(id: string): Promise<RemoteActor | undefined> {
    const cached = actors.get(id);
    if (cached || !shelf) return cached;
    return loads.run(id, async (isCurrent) => {
      const saved = await shelf.load(id);
      const actor = saved && readShelved(saved.document, saved.fetchedAt);
      if (actor && isCurrent() && !actors.has(id)) actors.set(id, actor);
      return actors.get(id) ?? actor;
    });
  }

  function refresh(id: string, via: Fetch = fetch): Promise<RemoteActor> {
    return fetches.run(id, async (isCurrent) => {
      try {
        const actor = remoteActorOf(await fetchActor(via, id), clock.now());
        if (isCurrent()) await shelf?.save(actor.document, [...actor.keys.keys()], actor.fetchedAt);
        if (isCurrent()) {
          actors.set(actor.id, actor);
          doubts.delete(id);
        }
        return actor;
      } catch (error) {
        if (isGone(error)) pause(id, error);
        throw error;
      }
    });
  }

  function pause(id: string, gone = doubts.get(id)?.gone): void {
    doubts.set(id, { retryAt: clock.now() + PAUSE_AFTER_FAILURE, gone });
  }

  async function get(id: string, via?: Fetch): Promise<RemoteActor> {
    const actor = await held(id);
    const doubt = doubts.get(id);
    const dueAt = doubt?.retryAt ?? (actor ? actor.fetchedAt + TIME_TO_LIVE : 0);
    if (clock.now() < dueAt) {
      if (doubt?.gone) throw doubt.gone;
      if (actor) {
        count({ result: "hit" });
        return actor;
      }
    }
    count({ result: "miss" });
    try {
      return await refresh(id, via);
    } catch (error) {
      if (!actor || !(error instanceof KithError) || isGone(error)) throw error;
      log?.debug({ actor: id, reason: error.message }, "Could not refresh a remote actor");
      if (error instanceof RemoteError) pause(id);
      if (doubt?.gone) throw doubt.gone;
      return actor;
    }
  }

  return {
    held,
    get,
    refresh,
    forget(id) {
      fetches.abandon(id);
      doubts.set(id, { retryAt: 0, gone: doubts.get(id)?.gone });
    },
    drop(id) {
      loads.abandon(id);
      // What the shelf has now may be newer than what is on its way.
      fetches.abandon(id);
      actors.delete(id);
    },
    dropAll() {
      loads.abandonAll();
      actors.clear();
    },
  };
}

/** A copy that is of no use must not stand in the way of fetching a better one. */
function readShelved(document: JsonObject, fetchedAt: number): RemoteActor | undefined {
  try {
    return remoteActorOf(document, fetchedAt);
  } catch (error) {
    if (isFinal(error)) return undefined;
    throw error;
  }
}
