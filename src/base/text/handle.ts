import { KithError } from "../errors.js";
import { parseHost } from "./domain.js";
import { quoted, trimPasted } from "./excerpt.js";
import { NAME_CHARACTERS, UNSPACED_CHARACTERS } from "./words.js";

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
  const [username = "", host, extra] = bare.split(/[@＠]/, 3).map((part) => part.trim());
  if (extra !== undefined || !USERNAME.test(username)) return undefined;
  if (host === undefined) return { username };
  const domain = parseHost(host);
  return domain === undefined ? undefined : { username, domain };
}

/** A mention as typed. Without `handle` it is meant as an address, and is none. */
export interface TypedMention {
  text: string;
  handle?: Handle;
}

const WORD = NAME_CHARACTERS;
/** Far wider than a username, so that the start of a faulty address is not taken for a local name. */
const NAME_LIKE = String.raw`[^\s@＠,;()[\]"“”«»、。，；！？（）「」]+`;
const HOST_LIKE = String.raw`(?:\[[\da-f:.]{2,45}\]|[${WORD}\p{Cf}.-]*[${WORD}])(?::\d+)?`;
const ADDRESS = new RegExp(`@(${NAME_LIKE})[@＠](${HOST_LIKE})?([@＠]?)`, "iuy");
const ENDS_IN_WORD = new RegExp(String.raw`[${WORD}\p{Cf}]$`, "u");
/** Some scripts put no space after a name, as in "@bobさん". */
const SPACED = `(?![${UNSPACED_CHARACTERS}])[${WORD}]`;
const INNER = String.raw`[.~+·\p{Pc}\p{Cf}-]|%(?=\d)|:(?=[\w-]{1,63}\.\w)`;
/** To the end of the word, so that "@josé" and "@bob:matrix.org" are not taken for their start. */
const BARE_NAME = new RegExp(
  `@(?:${SPACED}(?:(?:${SPACED}|${INNER}){0,300}${SPACED})?|[${WORD}]{1,300})`,
  "uy",
);

/** The mention that starts with the `@` at this place in running text. */
export function mentionAt(text: string, at: number): TypedMention | undefined {
  ADDRESS.lastIndex = BARE_NAME.lastIndex = at;
  const [whole, name = "", host = "", goesOn] = ADDRESS.exec(text) ?? [];
  // "@ann+@bob" and "@ann+@bob.b@example.org" are two mentions each.
  const isAddress = ENDS_IN_WORD.test(name.slice(-2)) || (/[.:]/.test(host) && !goesOn);
  const typed = whole && isAddress ? whole : BARE_NAME.exec(text)?.[0];
  return typed ? { text: typed, handle: tryParseHandle(typed) } : undefined;
}
