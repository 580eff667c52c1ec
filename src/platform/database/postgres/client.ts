import type { ConnectionOptions } from "node:tls";
import pg from "pg";
import { SECOND } from "../../../base/clock.js";
import type { Destination } from "../../settings/libpq/destination.js";
import type { Server } from "../../settings/libpq/servers.js";
import { fromJson } from "../columns.js";
import type { StatementLog } from "../statement-log.js";
import { watchAuthentication } from "./authentication.js";
import { findPassword } from "./password-file.js";

const CONNECT_TIMEOUT = 5 * SECOND;
const KEEPALIVE_IDLE = 10 * SECOND;
const LONGEST_TIMER = 2 ** 31 - 1;
const { INT8, NUMERIC, JSON: PLAIN_JSON, JSONB } = pg.types.builtins;

/** How a connection is used, as against where it leads. */
export interface Usage {
  /** Like `jit=off`. The destination's own `options` win over them. */
  settings?: string[];
  readOnly?: boolean;
  /** How long to wait for an answer. */
  queryTimeout?: number;
  statementLog?: StatementLog;
}

/** One way to reach a server. */
export interface Route {
  server: Server;
  /** An IP address, or a socket's folder. */
  address: string;
  tls: ConnectionOptions | false;
}

function parseNumber(text: string): number | string {
  const number = Number(text);
  return number > Number.MAX_SAFE_INTEGER ? text : number;
}

export const types: pg.TypeOverrides = new pg.TypeOverrides();
for (const type of [INT8, NUMERIC]) types.setTypeParser(type, parseNumber);
for (const type of [PLAIN_JSON, JSONB]) types.setTypeParser(type, fromJson);

/** A lost connection also fails its query, which is where it is dealt with. */
export function ignore(): void {}

/** node-postgres fills every gap from `process.env`, so none is left. */
export async function openClient(
  destination: Destination,
  route: Route,
  usage: Usage,
): Promise<pg.Client> {
  const { parameters } = destination;
  const options = {
    host: route.address,
    port: route.server.port,
    user: parameters.user,
    database: parameters.dbname,
    password: (): Promise<string> => {
      authentication.beforePassword();
      return findPassword(destination, route.server);
    },
    ssl: route.tls,
    sslnegotiation: route.tls && parameters.sslnegotiation === "direct" ? "direct" : "postgres",
    enableChannelBinding: route.tls !== false && parameters.channel_binding !== "disable",
    client_encoding: "utf8",
    connectionTimeoutMillis: fromSeconds(parameters.connect_timeout) ?? CONNECT_TIMEOUT,
    query_timeout: parameters.query_timeout ? Number(parameters.query_timeout) : usage.queryTimeout,
    keepAlive: Number(parameters.keepalives || 1) !== 0,
    keepAliveInitialDelayMillis: fromSeconds(parameters.keepalives_idle) ?? KEEPALIVE_IDLE,
    types,
  } as const;
  const client: pg.Client = new pg.Client(options).on("error", ignore);
  const authentication = watchAuthentication(client, parameters);
  Object.assign(client, { getStartupConf: () => startupMessage(destination, usage) });
  if (usage.statementLog) logStatements(client, usage.statementLog);
  try {
    await client.connect();
    authentication.afterConnecting();
    return client;
  } catch (error) {
    client.connection.stream.destroy();
    throw error;
  }
}

function fromSeconds(text: string | undefined): number | undefined {
  return text ? Math.min(Math.max(Number(text), 0) * SECOND, LONGEST_TIMER) : undefined;
}

function startupMessage(
  { parameters, session }: Destination,
  { settings = [], readOnly }: Usage,
): Record<string, string> {
  const options = [
    ...settings.map((setting) => `-c ${setting}`),
    session.options,
    readOnly && "-c default_transaction_read_only=on",
  ]
    .filter(Boolean)
    .join(" ");
  return {
    user: parameters.user,
    database: parameters.dbname,
    ...session,
    ...(options && { options }),
  };
}

/** On the client, so that graphile-worker's statements are seen too. */
function logStatements(client: pg.Client, statementLog: StatementLog): void {
  const send = client.query.bind(client) as (...given: unknown[]) => unknown;
  function query(statement: string | { text: string }, ...rest: unknown[]): unknown {
    const ended = statementLog(typeof statement === "string" ? statement : statement.text);
    const callback = rest.at(-1);
    if (typeof callback === "function") {
      return send(statement, ...rest.slice(0, -1), (...outcome: unknown[]) => {
        ended();
        callback(...outcome);
      });
    }
    const result = send(statement, ...rest);
    return result instanceof Promise ? result.finally(ended) : result;
  }
  Object.assign(client, { query });
}
