import type { Context } from "hono";
import { z } from "zod";
import type { Stretch } from "../../features/discovery/index.js";
import { integer } from "./fields.js";
import { type PageLimits, readPageQuery } from "./paging.js";
import { queryOf, readParams } from "./params.js";

const MAX_OFFSET = 10_000;
const RANGE = `must be from 0 to ${MAX_OFFSET}`;
const offsetParams = z.object({
  offset: integer.check(z.gte(0, RANGE), z.lte(MAX_OFFSET, RANGE)).default(0),
});

export async function readStretch(c: Context, limits?: PageLimits): Promise<Stretch> {
  return { limit: readPageQuery(c, limits).limit ?? 0, ...(await readParams(c, offsetParams)) };
}

/** The items as JSON, with a `Link` header to the stretches either side. */
export function stretchResponse(
  c: Context,
  origin: string,
  { limit, offset }: Stretch,
  items: object[],
): Response {
  const link = (to: number, relation: string): string => {
    const query = queryOf(c);
    query.delete("access_token");
    query.set("offset", String(to));
    return `<${origin}${new URL(c.req.url).pathname}?${query}>; rel="${relation}"`;
  };
  const links = [
    items.length === limit && link(offset + limit, "next"),
    offset > limit && link(offset - limit, "prev"),
  ].filter(Boolean);
  return Response.json(items, { headers: links.length > 0 ? { link: links.join(", ") } : {} });
}

export type { Stretch };
