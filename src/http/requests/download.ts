import { ReadableStream } from "node:stream/web";
import type { Context } from "hono";

/** `name` is one of Kith's own, never a user's text. */
export function csvResponse(c: Context, name: string, csv: string): Response {
  return c.body(csv, 200, downloadHeaders(`${name}.csv`, "text/csv; charset=utf-8"));
}

/** Nothing of the zip is made until it is read. */
export function archiveResponse(c: Context, zip: AsyncIterable<Uint8Array>): Response {
  return c.body(ReadableStream.from(zip), 200, downloadHeaders("archive.zip", "application/zip"));
}

function downloadHeaders(file: string, type: string): Record<string, string> {
  return {
    "content-type": type,
    "content-disposition": `attachment; filename="${file}"`,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  };
}
