import type { Context } from "hono";
import { invalid } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { queryOf } from "./params.js";

export interface PageLimits {
  defaultLimit?: number;
  maxLimit?: number;
}

type Cursor = "max_id" | "min_id" | "since_id";

const NOT_CARRIED_OVER = ["max_id", "min_id", "since_id", "access_token"];

/** As in Mastodon, a limit above the most allowed is lowered to it. */
export function readPageQuery(
  c: Context,
  { defaultLimit = 40, maxLimit = 80 }: PageLimits = {},
): PageQuery {
  const limit = c.req.query("limit") || "0";
  if (!/^\d+$/.test(limit)) throw invalid("limit must be a positive whole number");
  return {
    limit: Math.min(Number(limit) || defaultLimit, maxLimit),
    maxId: readCursor(c, "max_id"),
    sinceId: readCursor(c, "since_id"),
    minId: readCursor(c, "min_id"),
  };
}

function readCursor(c: Context, name: Cursor): Id | undefined {
  const value = c.req.query(name);
  if (!value) return undefined;
  if (isId(value)) return value;
  throw invalid(`${name} must be an id`);
}

/** The items as JSON, with a `Link` header to the pages either side. */
export function pageResponse(
  c: Context,
  origin: string,
  page: Page<unknown>,
  options?: { previous: "min_id" | "since_id" },
): Response {
  const items = page.items.map((item) => JSON.stringify(item));
  return jsonPageResponse(c, origin, { ...page, items }, options?.previous);
}

/** The same, for items that are JSON text already. */
export function jsonPageResponse(
  c: Context,
  origin: string,
  page: Page<string>,
  back: Cursor = "min_id",
): Response {
  return jsonListResponse(page.items, pageLinks(c, origin, page, back));
}

/** The same again, as bytes that can be sent many times. */
export function encodePage(
  c: Context,
  origin: string,
  page: Page<string>,
): { body: Buffer<ArrayBuffer>; headers: Record<string, string>; bytes: number } {
  const text = `[${page.items.join()}]`;
  // A small one would otherwise hold on to a whole block of Node's pool.
  const body = Buffer.allocUnsafeSlow(Buffer.byteLength(text));
  body.write(text);
  const headers = { "content-type": "application/json", ...pageLinks(c, origin, page) };
  return { body, headers, bytes: body.length + JSON.stringify(headers).length };
}

/** The `Link` header to the pages either side, if there are any. */
export function pageLinks(
  c: Context,
  origin: string,
  page: Page<unknown>,
  back: Cursor = "min_id",
): Record<string, string> {
  const links: string[] = [];
  if (page.next) links.push(`<${origin}${pagePath(c, "max_id", page.next)}>; rel="next"`);
  if (page.previous) links.push(`<${origin}${pagePath(c, back, page.previous)}>; rel="prev"`);
  return links.length > 0 ? { link: links.join(", ") } : {};
}

export function jsonListResponse(items: string[], headers?: Record<string, string>): Response {
  return new Response(`[${items.join()}]`, {
    headers: { "content-type": "application/json", ...headers },
  });
}

/** This request's path and query, at another place in the list. */
export function pagePath(c: Context, cursor: Cursor, id: Id): string {
  const query = queryOf(c);
  for (const name of NOT_CARRIED_OVER) query.delete(name);
  query.set(cursor, id);
  // Not `c.req.path`, which is decoded and so may not fit in a header.
  return `${new URL(c.req.url).pathname}?${query}`;
}
