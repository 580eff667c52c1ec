import { existsSync } from "node:fs";
import { isIP } from "node:net";
import { badSetting } from "../bad-setting.js";
import type { Parameters } from "./keywords.js";

const DEFAULT_PORT = 5432;

export interface Server {
  /** A name, an address or a socket's folder. Empty if only `address` is known. */
  host: string;
  /** Where to connect instead of looking `host` up. */
  address?: string;
  port: number;
  /** Nobody named it, so the next one is tried even if it refuses the user. */
  guessed?: boolean;
}

export function serversOf({ host, hostaddr, port }: Parameters): Server[] {
  const [hosts = [], addresses = [], ports = []] = [host, hostaddr, port].map((list) =>
    list ? list.split(",") : [],
  );
  const count = addresses.length || hosts.length || 1;
  if (hosts.length > 0 && hosts.length !== count) {
    throw badSetting("hostaddr (PGHOSTADDR)", `must list one address for each host`);
  }
  if (ports.length > 1 && ports.length !== count) {
    throw badSetting("port (PGPORT)", "must be one port, or one for each host");
  }
  return Array.from({ length: count }, (_, index) =>
    serversAt(hosts[index] ?? "", addresses[index], portOf(ports[index] ?? ports[0])),
  ).flat();
}

function serversAt(host: string, address: string | undefined, port: number): Server[] {
  if (address) {
    if (isIP(address)) return [{ host, address, port }];
    throw badSetting("hostaddr (PGHOSTADDR)", "must be an IP address");
  }
  if (host.startsWith("/") || isIP(host) || /^[^\s@:/]+$/.test(host)) return [{ host, port }];
  if (host) {
    throw badSetting(
      "host (PGHOST)",
      "must be a name, an IP address or a socket's absolute folder",
    );
  }
  // libpq takes the socket that it was built for, and node-postgres takes localhost.
  const folder = existsSync("/var/run/postgresql") ? "/var/run/postgresql" : "/tmp";
  return [
    { host: folder, port, guessed: true },
    { host: "localhost", port },
  ];
}

function portOf(text: string | undefined): number {
  if (!text) return DEFAULT_PORT;
  const port = Number(text);
  if (/^\s*\+?\d+\s*$/.test(text) && port >= 1 && port <= 65_535) return port;
  throw badSetting("port (PGPORT)", "must be a whole number from 1 to 65535");
}
