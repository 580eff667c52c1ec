import { readdirSync } from "node:fs";
import { parseUrl } from "../../../base/text/domain.js";

export type Pair = [word: string, value: string];

const SSL_MODES = new Map([
  ["true", "require"],
  ["1", "require"],
  ["false", "disable"],
  ["0", "disable"],
]);
const SOCKET_WORDS = new Map([
  ["db", "dbname"],
  ["encoding", "client_encoding"],
]);

/** Puts the other spellings of `sslmode`, node-postgres's and older ones, in libpq's words. */
export function fromDriverPair([word, value]: Pair): Pair {
  if (word === "ssl") return ["sslmode", SSL_MODES.get(value) ?? value];
  if (word === "requiressl") return ["sslmode", value.startsWith("1") ? "require" : "prefer"];
  return [word, value];
}

/** node-postgres names a socket as `socket:/folder?db=name` or as `/folder name`. */
export function fromDriverSocket(text: string): Pair[] | undefined {
  const url = parseUrl(text);
  if (url?.protocol === "socket:") {
    const query = [...url.searchParams].map(
      ([word, value]): Pair => [SOCKET_WORDS.get(word) ?? word, value],
    );
    return [["host", url.pathname.replaceAll("%20", " ")], ...query];
  }
  const [host = "", dbname] = text.split(" ");
  if (!host.startsWith("/") || !holdsSocket(host)) return undefined;
  const pairs: Pair[] = [["host", host]];
  return dbname ? [...pairs, ["dbname", dbname]] : pairs;
}

function holdsSocket(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => name.startsWith(".s.PGSQL."));
  } catch {
    return false;
  }
}
