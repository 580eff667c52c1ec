import { userInfo } from "node:os";
import { join } from "node:path";
import { badSetting } from "../bad-setting.js";
import type { Environment, PostgresConfig } from "../config.js";
import { parseConnectionString } from "./connection-string.js";
import { type Parameters, withVariables } from "./keywords.js";
import { type Server, serversOf } from "./servers.js";
import { readService } from "./service-file.js";
import { sessionOf } from "./session.js";

export type PostgresAddress = Pick<PostgresConfig, "url" | "directUrl" | "variables">;

type Filled = "user" | "dbname" | "passfile" | `ssl${"mode" | "rootcert" | "cert" | "key"}`;

/** All that is needed to connect. Nothing more is taken from any environment. */
export interface Destination {
  servers: Server[];
  parameters: Parameters & Record<Filled, string>;
  session: Record<string, string>;
  /** The TLS files that nobody named, which are looked for in the home folder. */
  homeFiles: string[];
}

export interface Destinations {
  pooled: Destination;
  /** Past PgBouncer, if there is one. */
  direct: Destination;
}

const resolved = new WeakMap<PostgresAddress, Destinations>();

/** Resolved once, so that an edit to a service file cannot split a node between two databases. */
export function destinationsOf(address: PostgresAddress): Destinations {
  let destinations = resolved.get(address);
  if (!destinations) {
    const { url, directUrl, variables = {} } = address;
    const pooled = resolve(url ? parseConnectionString(url, "databaseUrl") : {}, variables);
    const direct = directUrl && resolve(parseConnectionString(directUrl, "directUrl"), variables);
    destinations = { pooled, direct: direct || pooled };
    resolved.set(address, destinations);
  }
  return destinations;
}

/** As in libpq: the string, then the service, then the variables, then the defaults. */
function resolve(given: Parameters, env: Environment): Destination {
  const account = systemAccount();
  const home = env.HOME || account?.homedir || "/";
  const service = given.service ?? env.PGSERVICE;
  const found = withVariables({ ...(service && readService(service, env, home)), ...given }, env);
  const user = found.user || account?.username || env.USER;
  if (!user) throw badSetting("user (PGUSER)", "must be set, as this process's user has no name");
  const homeFiles: string[] = [];
  const tlsFile = (name: string): string => {
    const file = join(home, ".postgresql", name);
    homeFiles.push(file);
    return file;
  };
  const strict = found.sslrootcert === "system" || found.sslnegotiation === "direct";
  const parameters = {
    ...found,
    user,
    dbname: found.dbname || user,
    passfile: found.passfile || join(home, ".pgpass"),
    sslmode: found.sslmode || (strict ? "verify-full" : "prefer"),
    sslrootcert: found.sslrootcert || tlsFile("root.crt"),
    sslcrl: found.sslcrl || (found.sslcrldir ? undefined : tlsFile("root.crl")),
    sslcert: found.sslcert || tlsFile("postgresql.crt"),
    sslkey: found.sslkey || tlsFile("postgresql.key"),
  };
  refuseContradictions(parameters);
  return { servers: serversOf(found), parameters, session: sessionOf(found, env), homeFiles };
}

function refuseContradictions(parameters: Destination["parameters"]): void {
  const { sslmode, sslrootcert, sslnegotiation } = parameters;
  if (sslrootcert === "system" && sslmode !== "verify-full") {
    throw badSetting("sslrootcert=system", `needs sslmode=verify-full, not ${sslmode}`);
  }
  if (sslnegotiation === "direct" && ["disable", "allow", "prefer"].includes(sslmode)) {
    throw badSetting("sslnegotiation=direct", `needs sslmode=require or more, not ${sslmode}`);
  }
  const { ssl_min_protocol_version: least, ssl_max_protocol_version: most } = parameters;
  if (most && most.toLowerCase() < (least || "TLSv1.2").toLowerCase()) {
    throw badSetting("ssl_max_protocol_version", "must not be below ssl_min_protocol_version");
  }
}

/** A container may run under an id that has no account. */
function systemAccount(): { username: string; homedir: string } | undefined {
  try {
    return userInfo();
  } catch {
    return undefined;
  }
}
