import type { Context } from "hono";

/** `name` is one of Kith's own, never a user's text. */
export function csvResponse(c: Context, name: string, csv: string): Response {
  return c.body(csv, 200, {
    "content-type": "text/csv; charset=utf-8",
    "content-disposition": `attachment; filename="${name}.csv"`,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
}
