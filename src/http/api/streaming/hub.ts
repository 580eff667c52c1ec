import { LRUCache } from "lru-cache";
import { SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { TOKEN_REVOKED } from "../../../features/auth/index.js";
import { READER_SUSPENDED } from "../../../features/timelines/index.js";
import { type Caller, checkScopes } from "../../requests/guard.js";
import type { Deps } from "../deps.js";
import type { Stream } from "./streams.js";

const HEARTBEAT: number = 15 * SECOND;
const MAX_SUBSCRIPTIONS = 100;
/** On each node, and lifted with the other rate limits. */
const MAX_CONNECTIONS_PER_ACCOUNT = 100;
/** The bytes that a reader may fall behind by, beyond what the system's buffers hold. */
const MAX_BACKLOG = 256 * 1024;

/** Why a connection is ended: its token no longer works, or the client should just come back. */
export type Ending = "unauthorised" | "restart";

/** One client's connection, over either transport. */
export interface Outlet {
  send(label: string[], event: string, payload?: string): void;
  heartbeat(): void;
  /** The bytes that have been sent and not yet taken. */
  backlog(): number;
  end(why: Ending): void;
  /** Cuts the connection, with whatever is unsent. */
  drop(): void;
}

export interface Subscription {
  caller: Caller;
  listId?: Id;
  /** The latest changes that it has been told of. */
  heard: Id[];
  send(event: string, payload?: string): void;
}

export interface Connection {
  /** Subscribing again is harmless. */
  subscribe(stream: Stream): void;
  unsubscribe(stream: Stream): void;
  /** For the transport to call once the client has gone. */
  forget(): void;
}

/** This node's open connections, and what each listens to. */
export interface Hub {
  /** Throws if the caller may open no more connections. */
  checkRoom(caller: Caller): void;
  /** Throws if the stream is not the caller's to read. */
  checkAccess(caller: Caller, stream: Stream): Promise<void>;
  connect(caller: Caller, outlet: Outlet): Connection;
  listeners(channels: string[]): Subscription[];
  /** The accounts that have a connection. */
  accountIds(): Id[];
  endAll(): void;
  close(): void;
}

interface Client {
  caller: Caller;
  outlet: Outlet;
  forget(): void;
}

/** Sets by key, which keeps none that is empty. */
function createIndex<Item>() {
  const sets = new Map<string, Set<Item>>();
  return {
    get: (key: string): Item[] => [...(sets.get(key) ?? [])],
    add: (key: string, item: Item): void =>
      void sets.set(key, (sets.get(key) ?? new Set()).add(item)),
    remove(key: string, item: Item): void {
      const set = sets.get(key);
      if (set?.delete(item) && set.size === 0) sets.delete(key);
    },
  };
}

export function createHub({
  events,
  clock,
  config,
  metrics,
  timelines,
}: Deps<"events" | "clock" | "config" | "metrics" | "timelines">): Hub {
  const clients = new Set<Client>();
  const byAccount = createIndex<Client>();
  const byChannel = createIndex<Subscription>();
  // A token may be revoked between being checked and its connection being made.
  const justRevoked = new LRUCache<Id, true>({ max: 1000 });
  const countDropped = metrics.counter(
    "kith_streams_dropped_total",
    "Streams cut for reading too slowly",
  );
  metrics.gauge("kith_streams_open", "Open streaming connections", () => clients.size);
  let stopBeating: (() => void) | undefined;
  let closed = false;

  function beat(): void {
    stopBeating = clock.after(HEARTBEAT, beat);
    for (const { outlet } of clients) outlet.heartbeat();
  }

  function end(some: Iterable<Client>, why: Ending): void {
    for (const client of some) {
      client.forget();
      client.outlet.end(why);
    }
  }

  function connect(caller: Caller, outlet: Outlet): Connection {
    const own = new Map<string, { channel: string; subscription: Subscription }>();
    const client: Client = { caller, outlet, forget };

    function remove(key: string): void {
      const found = own.get(key);
      if (found) byChannel.remove(found.channel, found.subscription);
      own.delete(key);
    }

    function forget(): void {
      for (const key of own.keys()) remove(key);
      byAccount.remove(caller.accountId, client);
      if (!clients.delete(client) || clients.size > 0) return;
      stopBeating?.();
      stopBeating = undefined;
    }

    function subscribe({ label, channel, listId }: Stream): void {
      const key = label.join(" ");
      if (own.has(key) || !clients.has(client)) return;
      if (own.size >= MAX_SUBSCRIPTIONS)
        throw tooMany(`A connection can have at most ${MAX_SUBSCRIPTIONS} subscriptions`);
      const send: Subscription["send"] = (event, payload) => {
        if (!own.has(key)) return;
        if (outlet.backlog() <= MAX_BACKLOG) return outlet.send(label, event, payload);
        countDropped();
        forget();
        outlet.drop();
      };
      const subscription = { caller, listId, heard: [], send };
      own.set(key, { channel, subscription });
      byChannel.add(channel, subscription);
    }

    clients.add(client);
    byAccount.add(caller.accountId, client);
    stopBeating ??= clock.after(HEARTBEAT, beat);
    if (justRevoked.has(caller.tokenId)) end([client], "unauthorised");
    else if (closed) end([client], "restart");
    return { subscribe, unsubscribe: ({ label }) => remove(label.join(" ")), forget };
  }

  const endAll = (): void => end(clients, "restart");
  const unsubscribes = [
    events.subscribe(TOKEN_REVOKED, ({ tokenId }) => {
      justRevoked.set(tokenId, true);
      end(
        [...clients].filter(({ caller }) => caller.tokenId === tokenId),
        "unauthorised",
      );
    }),
    events.subscribe(READER_SUSPENDED, ({ accountId }) =>
      end(byAccount.get(accountId), "unauthorised"),
    ),
    // What was missed may have been a revocation. Clients connect again, and fetch what is new.
    events.onGap(endAll),
  ];

  return {
    checkRoom({ accountId }) {
      if (!config.rateLimit || byAccount.get(accountId).length < MAX_CONNECTIONS_PER_ACCOUNT)
        return;
      throw tooMany(
        `An account can have at most ${MAX_CONNECTIONS_PER_ACCOUNT} streaming connections`,
      );
    },
    async checkAccess(caller, { scopes, listId }) {
      checkScopes(caller, scopes);
      if (listId) await timelines.lists.get(caller.accountId, listId);
    },
    connect,
    listeners: (channels) => channels.flatMap(byChannel.get),
    accountIds: () => [...new Set([...clients].map(({ caller }) => caller.accountId))],
    endAll,
    close() {
      closed = true;
      for (const unsubscribe of unsubscribes) unsubscribe();
      endAll();
    },
  };
}

function tooMany(message: string): KithError {
  return new KithError(429, "limit_reached", message);
}
