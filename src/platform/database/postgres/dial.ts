import { lookup } from "node:dns/promises";
import pg from "pg";
import { KithError, messageOf } from "../../../base/errors.js";
import type { Destination } from "../../settings/libpq/destination.js";
import type { Server } from "../../settings/libpq/servers.js";
import { openClient, type Usage } from "./client.js";
import { tlsOptions } from "./tls.js";

/** Whether to use TLS, for each try in turn. Other modes use it or fail. */
const TLS_TRIES: Record<string, boolean[]> = {
  disable: [false],
  allow: [false, true],
  prefer: [true, false],
};
const STARTING_OR_STOPPING = "57P03";
const NO_TLS = "The server does not support SSL connections";
const SESSION_KIND = `select pg_catalog.pg_is_in_recovery() as standby,
  pg_catalog.current_setting('transaction_read_only') = 'on' as "readOnly"`;

interface Failure {
  server: Server;
  error: unknown;
}

/** Tries the servers as libpq does: one that is away is passed over, and one that refuses ends it. */
export async function dial(destination: Destination, usage: Usage = {}): Promise<pg.Client> {
  const {
    target_session_attrs: target,
    load_balance_hosts: balance,
    sslmode,
  } = destination.parameters;
  const ordered = <Item>(items: Item[]): Item[] => (balance === "random" ? shuffled(items) : items);
  const failures: Failure[] = [];

  /** Nothing if another server should be tried. */
  async function tryAddress(
    server: Server,
    address: string,
    kind: string,
  ): Promise<pg.Client | undefined> {
    const tries = address.startsWith("/") ? [false] : (TLS_TRIES[sslmode] ?? [true]);
    for (const encrypted of tries) {
      try {
        const tls = encrypted && (await tlsOptions(destination, server.host));
        if (kind === "any") return await openClient(destination, { server, address, tls }, usage);
        // Read-only from the start, it would say so of any server.
        const undecided = { ...usage, readOnly: false };
        const client = await openClient(destination, { server, address, tls }, undecided);
        return await keepIfOfKind(client, kind, usage);
      } catch (error) {
        if (tries.length === 1 || messageOf(error) !== NO_TLS) failures.push({ server, error });
        if (server.guessed || isAway(error)) return undefined;
      }
    }
    throw cannotConnect(failures);
  }

  for (const kind of target === "prefer-standby" ? ["standby", "any"] : [target || "any"]) {
    for (const server of ordered(destination.servers)) {
      const addresses = await addressesOf(server).catch((error) => {
        failures.push({ server, error });
        return [];
      });
      for (const address of ordered(addresses)) {
        const client = await tryAddress(server, address, kind);
        if (client) return client;
      }
    }
  }
  throw cannotConnect(failures);
}

async function addressesOf({ host, address }: Server): Promise<string[]> {
  if (address || host.startsWith("/")) return [address ?? host];
  return (await lookup(host, { all: true })).map((found) => found.address);
}

class WrongKind extends Error {}

async function keepIfOfKind(client: pg.Client, kind: string, usage: Usage): Promise<pg.Client> {
  try {
    const { standby, readOnly } = (await client.query(SESSION_KIND)).rows[0];
    const kinds = [standby ? "standby" : "primary", readOnly ? "read-only" : "read-write"];
    if (!kinds.includes(kind)) throw new Error(`the server is ${kinds.join(" and ")}`);
    if (usage.readOnly) await client.query("set default_transaction_read_only = on");
    return client;
  } catch (error) {
    await client.end();
    throw new WrongKind(`target_session_attrs asks for ${kind}, but ${messageOf(error)}`);
  }
}

function isAway(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return error.code === STARTING_OR_STOPPING;
  const { syscall, message } = error as NodeJS.ErrnoException;
  return error instanceof WrongKind || syscall === "connect" || message === "timeout expired";
}

function shuffled<Item>(items: Item[]): Item[] {
  const ranked = items.map((item) => ({ item, rank: Math.random() }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

function cannotConnect(failures: Failure[]): KithError {
  const lines = failures.map(({ server: { host, address, port }, error }) => {
    const name = address ?? host;
    return `at ${name.includes(":") ? `[${name}]` : name}:${port}: ${messageOf(error).trim()}`;
  });
  const reasons = [...new Set(lines)].join("; ");
  const hint = reasons.includes("unsupported startup parameter")
    ? ". Behind PgBouncer, set the direct URL as well, and no options."
    : "";
  const message = `Cannot connect to PostgreSQL ${reasons}${hint}`;
  return new KithError(503, "database_unavailable", message, { cause: failures.at(-1)?.error });
}
