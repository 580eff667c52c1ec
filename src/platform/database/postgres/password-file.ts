import { readFile, stat } from "node:fs/promises";
import type { Destination } from "../../settings/libpq/destination.js";
import type { Server } from "../../settings/libpq/servers.js";

const FIELD = String.raw`((?:[^:\\]|\\.)*)`;
const ENTRY = new RegExp(`^(?!#)${Array(5).fill(FIELD).join(":")}`);
const OPEN_TO_OTHERS = 0o077;

/** Read for each connection, so that a password can be changed under a running server. */
export async function findPassword({ parameters }: Destination, server: Server): Promise<string> {
  const { password, passfile, dbname, user } = parameters;
  if (password) return password;
  const missing = "the server asks for a password, and none is given";
  const file = await stat(passfile).catch(() => undefined);
  if (!file?.isFile()) throw new Error(missing);
  if (process.platform !== "win32" && file.mode & OPEN_TO_OTHERS) {
    throw new Error(`${missing}: ${passfile} is not used unless its mode is 0600 or less`);
  }
  const local = server.guessed || server.host === "/var/run/postgresql";
  const host = local ? "localhost" : server.host || server.address;
  const wanted = [host, String(server.port), dbname, user];
  const plain = (field = ""): string => field.replace(/\\(.)/g, "$1");
  const entry = (await readFile(passfile, "utf8"))
    .split(/\r?\n/)
    .map((line) => ENTRY.exec(line)?.slice(1))
    .find(
      (fields) =>
        fields && wanted.every((it, at) => fields[at] === "*" || plain(fields[at]) === it),
    );
  if (!entry?.[4]) throw new Error(`${missing} or found in ${passfile}`);
  return plain(entry[4]);
}
