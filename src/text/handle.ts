import { KithError } from "../core/errors.js";
import { parseHost } from "./domain.js";
import { quoted, trimPasted } from "./excerpt.js";

export interface Handle {
  /** In the case it was typed. */
  username: string;
  /** Lower-case ASCII, with a port if it has one. Absent for a bare name. */
  domain?: string;
}

// Wider than local names may be: other servers allow dots, hyphens and any script.
const USERNAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.~+-]{0,254}$/u;

export function parseHandle(text: string): Handle {
  const handle = tryParseHandle(text);
  if (handle) return handle;
  throw new KithError(
    422,
    "invalid_handle",
    `${quoted(text)} is not an account address, like name@example.org`,
  );
}

export function tryParseHandle(text: string): Handle | undefined {
  const bare = trimPasted(text).replace(/^(?:acct:)?@?/i, "");
  const [username = "", host, extra] = bare.split("@", 3).map((part) => part.trim());
  if (extra !== undefined || !USERNAME.test(username)) return undefined;
  if (host === undefined) return { username };
  const domain = parseHost(host);
  return domain === undefined ? undefined : { username, domain };
}
