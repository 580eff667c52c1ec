import { parseHost, parseUrl } from "../text/domain.js";
import { trimPasted } from "../text/excerpt.js";
import { tryParseHandle } from "../text/handle.js";

/** What a cell refers to, normalised. A `url` may be an account or a post: only fetching tells. */
export interface Reference {
  kind: "account" | "post" | "url" | "domain";
  text: string;
}

const MAX_REFERENCE_LENGTH = 2048;
const NAMED_PROFILE =
  /^(?:\/web|\/deck)?\/(@|users\/)([^/]+)(?:\/(?:with_replies|media|followers|following))?\/?$/;
/** Misskey and others put an id where Mastodon puts the name. */
const MAY_BE_ID = /^(?:\d+|[a-z\d]{10,}|[\da-f-]{36})$/i;
const OTHER_PROFILE = /^\/(?:u|c|a|accounts|channel|video-channels|profile|ap\/users)\/[^/]+\/?$/;
const POST = /\/@[^/]+\/[^/]|\/(?:statuses|notes|notice|objects|posts?|comment|p|w|watch)\/[^/]/;

export function readReference(cell: string): Reference | undefined {
  if (cell.length > MAX_REFERENCE_LENGTH) return undefined;
  const text = trimPasted(cell).replace(/^mailto:/i, "");
  if (text.includes("/")) return readUrl(text);
  return accountOf(text) ?? domainOf(text.replace(/^(?:\*?\.|@)/, ""));
}

function accountOf(text: string, home?: string): Reference | undefined {
  const handle = tryParseHandle(text);
  const domain = handle?.domain ?? home;
  return handle && domain ? { kind: "account", text: `${handle.username}@${domain}` } : undefined;
}

/** A lone word is a valid host name too, but in a file it is a title or a slip. */
function domainOf(text: string, scheme?: string): Reference | undefined {
  const domain = parseHost(text, scheme);
  return domain && /[.:]|^localhost$/.test(domain) ? { kind: "domain", text: domain } : undefined;
}

function readUrl(text: string): Reference | undefined {
  if (/[\s\\\p{Cc}]/u.test(text) || !/^(?:https?:\/\/[^/]|[^/@.]+\.[^/@]+\/)/i.test(text)) {
    return undefined;
  }
  const url = parseUrl(/^https?:/i.test(text) ? text : `https://${text}`);
  if (!url || url.username || url.password) return undefined;
  const home = domainOf(url.host, url.protocol.slice(0, -1));
  if (!home || (url.pathname === "/" && !url.search)) return home;

  const [, prefix, name] = NAMED_PROFILE.exec(url.pathname) ?? [];
  if (name) {
    // A site at www. seldom has that in its handles.
    const isSafe = !home.text.startsWith("www.") && (prefix === "@" || !MAY_BE_ID.test(name));
    const account = accountOf(name.replace("%40", "@"), isSafe ? home.text : undefined);
    return account ?? { kind: "account", text: url.href };
  }
  if (OTHER_PROFILE.test(url.pathname)) return { kind: "account", text: url.href };
  return { kind: POST.test(url.pathname) ? "post" : "url", text: url.href };
}
