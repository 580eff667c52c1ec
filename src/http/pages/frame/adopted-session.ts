import { deleteCookie, getCookie } from "hono/cookie";
import { readCookie, writeCookie } from "./cookies.js";
import type { Visit } from "./visit.js";

const COOKIE = "_session_id";

/** Signs in a browser that Mastodon had signed in, and has it ask for the page again. */
export async function takeOverSession(visit: Visit): Promise<Response | undefined> {
  const { c, kith } = visit;
  if (!kith.adoption || c.req.method !== "GET" || readCookie(visit, "session")) return undefined;
  const id = sessionIdIn(getCookie(c, COOKIE) ?? "");
  const secret = id && (await kith.auth.sessions.takeOver(id));
  if (!secret) return undefined;
  writeCookie(visit, "session", secret);
  deleteCookie(c, COOKIE, { path: "/" });
  const { pathname, search } = new URL(c.req.url);
  c.header("cache-control", "no-store");
  return c.redirect(kith.config.origin + pathname + search);
}

/** Rails wraps the id in JSON and base64, once or twice. The id is the secret, so its signature is not needed. */
function sessionIdIn(cookie: string): string | undefined {
  const decode = (text: string): string => Buffer.from(text, "base64").toString();
  const outer = decode(cookie.split("--", 1)[0] ?? "");
  const [, message] = /"message":"([^"]+)"/.exec(outer) ?? [];
  return /[\da-f]{32}/.exec(message ? decode(message) : outer)?.[0];
}
