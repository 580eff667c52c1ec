import { truncate } from "../../../base/text/excerpt.js";
import { readCookie, removeCookie, writeCookie } from "./cookies.js";
import type { Notice, Visit } from "./visit.js";

export const BACK_FIELD = "back";
/** Keeps the cookie under 4,096 bytes, whatever the script. */
const MAX_NOTICE_LENGTH = 400;

/** `value` if it is a path on this server, so that no link can send someone elsewhere through it. */
export function localPath(value: unknown): string | undefined {
  return typeof value === "string" && /^\/(?![/\\])[!-~]*$/.test(value) ? value : undefined;
}

/** The address of the page that is being shown, or that the form was on. */
export function here({ c, typed }: Visit): string {
  const { pathname, search } = new URL(c.req.url);
  return localPath(typed?.[BACK_FIELD]) ?? localPath(pathname + search) ?? "/";
}

export function withQuery(path: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => !!entry[1]);
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** Redirects, with a message for the next page to show. */
export function go(visit: Visit, path: string, text?: string, kind = "done"): Response {
  if (text) writeCookie(visit, "notice", `${kind}:${truncate(text, MAX_NOTICE_LENGTH)}`);
  return visit.c.redirect(path, 303);
}

/** Returns to the page that the form was on. */
export function goBack(visit: Visit, text?: string, kind?: Notice["kind"]): Response {
  return go(visit, localPath(visit.typed?.[BACK_FIELD]) ?? "/", text, kind);
}

export function takeNotice(visit: Visit): Notice | undefined {
  const [, kind, text] = /^(done|problem):(.+)$/s.exec(readCookie(visit, "notice") ?? "") ?? [];
  if (!text) return undefined;
  removeCookie(visit, "notice");
  return { kind: kind === "done" ? "done" : "problem", text };
}
