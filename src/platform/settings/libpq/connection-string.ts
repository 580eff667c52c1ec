import { badSetting } from "../bad-setting.js";
import { fromDriverPair, fromDriverSocket, type Pair } from "./driver-forms.js";
import { checkValue, isKeyword, type Parameters } from "./keywords.js";

const FORMS =
  'a URL like postgres://user:password@host/database, or settings like "host=db dbname=kith"';
/** libpq ends the user's part at its first "@", node-postgres at its last. */
const URI =
  /^(?:postgres|postgresql|pg):\/\/(?:([^@/]*(?:@[^@/?]*)*)@)?([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/is;
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([^:[][^:]*)?)(?::(.*))?$/s;
const SETTING = /\s*([^\s=]+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|(?!')((?:[^\s\\]|\\.?)*))/gsy;

/** Reads a URI or the key=value form. Errors call it `name`, and never show what may be a password. */
export function parseConnectionString(text: string, name: string): Parameters {
  const parameters: Parameters = {};
  let previous = "";
  for (const [word, value] of pairsOf(text, name).map(fromDriverPair)) {
    if (!isKeyword(word)) {
      const spilt = previous.endsWith("password") || value.includes("@") || !/^\w+$/.test(word);
      const which = spilt ? ". Does the password need quoting or encoding?" : `: ${word}`;
      throw badSetting(name, `has a setting that PostgreSQL does not know${which}`);
    }
    parameters[word] = checkValue(word, value, `${word} in ${name}`);
    previous = word;
  }
  return parameters;
}

function pairsOf(text: string, name: string): Pair[] {
  if (typeof text !== "string") throw badSetting(name, `must be ${FORMS}`);
  const uri = URI.exec(text);
  if (uri) return uriPairs(uri, name);
  if (/^\s*\w+\s*=/.test(text)) return settingPairs(text, name);
  const socket = fromDriverSocket(text);
  if (socket) return socket;
  throw badSetting(name, `must be ${FORMS}${describeMistake(text)}`);
}

function describeMistake(text: string): string {
  if (text === ":memory:") return ", not :memory:";
  if (/^(sqlite3?:|file:|[.~]*[/\\])|\.(sqlite3?|db)$/i.test(text)) {
    return ", not a file. For SQLite, leave it out and choose the data folder";
  }
  const scheme = /^([a-z][\w+.:-]{0,30}):\/\//i.exec(text)?.[1];
  return scheme ? `, not a ${scheme}:// URL` : "";
}

function settingPairs(text: string, name: string): Pair[] {
  const matches = [...text.matchAll(SETTING)];
  const read = matches.reduce((length, [match]) => length + match.length, 0);
  if (text.slice(read).trim()) {
    throw badSetting(name, `has a word with no "=" after it, or a quote that is not closed`);
  }
  return matches.map(([, word = "", inQuotes, bare = ""]) => [
    word,
    (inQuotes ?? bare).replace(/\\(.?)/gs, "$1"),
  ]);
}

function uriPairs(uri: RegExpExecArray, name: string): Pair[] {
  const [, userInfo = "", servers = "", dbname = "", query = ""] = uri;
  const [user = "", password = ""] = splitOnce(userInfo, ":");
  const addresses = servers.split(",").map((server) => {
    const [whole, ipv6, host = "", port = ""] = HOST_AND_PORT.exec(server) ?? [];
    if (whole === undefined) throw badSetting(name, "has a malformed IPv6 address");
    return { host: ipv6 ?? host, port };
  });
  const parts: Pair[] = [
    ["user", user],
    // node-postgres takes a stray "%" as it is.
    ["password", password.replace(/%(?![\da-f]{2})/gi, "%25")],
    ["host", addresses.map(({ host }) => host).join()],
    ["port", addresses.map(({ port }) => port).join()],
    ["dbname", dbname],
  ];
  const settings = query
    .split("&")
    .filter(Boolean)
    .map((setting): Pair => {
      const [word = "", value] = splitOnce(setting, "=");
      if (value === undefined) throw badSetting(name, `has a parameter with no "=" in its query`);
      // "+" is no space to libpq, but after -c it can be nothing else.
      return [word, word === "options" && /-c\+/.test(value) ? value.replaceAll("+", " ") : value];
    });
  const pairs = [...parts.filter(([, value]) => value), ...settings];
  try {
    return pairs.map(([word, value]) => [decodeURIComponent(word), decodeURIComponent(value)]);
  } catch {
    throw badSetting(name, `has a "%" that does not encode a character. Write it as %25`);
  }
}

function splitOnce(text: string, mark: string): string[] {
  const at = text.indexOf(mark);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}
