import pg from "pg";
import { SECOND } from "../../../base/clock.js";
import type { Destination } from "../../settings/libpq/destination.js";
import { ignore, type Usage } from "./client.js";
import { dial } from "./dial.js";

/** How long a caller waits for a connection that another is using. */
const WAIT_TIMEOUT = 5 * SECOND;

export function createPool(destination: Destination, max: number, usage: Usage = {}): pg.Pool {
  // The pool calls it with `new`.
  function Client(): object {
    return standIn(() => dial(destination, usage));
  }
  const options = { max, connectionTimeoutMillis: WAIT_TIMEOUT, Client };
  // graphile-worker warns of a pool that has no listener for either.
  return new pg.Pool(options as unknown as pg.PoolConfig).on("error", ignore).on("connect", ignore);
}

/**
 * The pool wants its client before connecting, but each server and TLS mode that is tried takes a
 * new one. So it gets this, which becomes the one that succeeds.
 */
function standIn(connect: () => Promise<pg.Client>): object {
  let current: object = {
    connect(done: (error?: unknown) => void): void {
      connect().then((client) => {
        current = client;
        done();
      }, done);
    },
    // Or else the pool would cut the tries short, though each has its own time limit.
    isConnected: () => true,
    on: ignore,
  };
  return new Proxy(
    {},
    {
      get(_, key) {
        const value = Reflect.get(current, key);
        return typeof value === "function" ? value.bind(current) : value;
      },
      set: (_, key, value) => Reflect.set(current, key, value),
    },
  );
}
