import type { Context, Hono } from "hono";
import { notFound } from "../base/errors.js";
import type { ByteRange, Media } from "../features/media/index.js";
import { ADOPTED_FOLDERS, keysAtAdoptedPath } from "../features/media/index.js";
import type { Adoption } from "../platform/adoption.js";
import { markUnmatched } from "./requests/exchange.js";

const PREFIX = "/media/";

/** A browser that opens a file as a page gets no script, and an origin that is not ours. */
const FILE_HEADERS = {
  "content-security-policy": "default-src 'none'; media-src 'self'; form-action 'none'; sandbox",
  "x-content-type-options": "nosniff",
  "access-control-allow-origin": "*",
  "access-control-expose-headers": "Accept-Ranges, Content-Range",
  "cross-origin-resource-policy": "cross-origin",
  "accept-ranges": "bytes",
};

/** A file never changes, but it can be removed: a CDN asks again after 5 minutes, a browser after an hour. */
const CACHING = "public, max-age=3600, s-maxage=300, must-revalidate";

/** Unless Kith is `alone` there, the folder may hold an app's own files too. */
export function fileRoutes(
  app: Hono,
  { media, adoption }: { media: Pick<Media, "open">; adoption?: Adoption },
  { alone } = { alone: true },
): void {
  if (alone)
    app.options(`${PREFIX}*`, (c) =>
      c.body(null, 204, { ...FILE_HEADERS, "access-control-allow-headers": "*" }),
    );

  // Under any host name, so that the one which Mastodon's files had can be pointed here.
  const earlier = adoption ? new Set(["/system/", new URL(adoption.filesAt).pathname]) : [];
  for (const start of earlier) {
    for (const folder of ADOPTED_FOLDERS)
      app.get(`${start}${folder}*`, (c) =>
        serve(c, keysAtAdoptedPath(c.req.path.slice(start.length))),
      );
  }

  app.get(`${PREFIX}*`, (c) => serve(c, [c.req.path.slice(PREFIX.length)]));

  async function serve(c: Context, paths: string[]): Promise<Response> {
    let file: Awaited<ReturnType<Media["open"]>>;
    for (const path of paths) file ??= await media.open(path);
    if (!file) {
      markUnmatched(c);
      throw notFound("File");
    }
    const etag = file.tag && `"${file.tag}"`;
    const cacheable = { ...FILE_HEADERS, "cache-control": CACHING, ...(etag && { etag }) };
    if (etag && c.req.header("if-none-match")?.includes(etag)) return c.body(null, 304, cacheable);
    const unchanged = (c.req.header("if-range") ?? etag) === etag;
    const range = unchanged ? rangeOf(c.req.header("range"), file.size) : undefined;
    if (range && range.start > range.end) {
      return c.body(null, 416, { ...FILE_HEADERS, "content-range": `bytes */${file.size}` });
    }
    const body = c.req.method === "HEAD" ? null : await file.read(range);
    if (body === undefined) throw notFound("File");
    const headers = {
      ...cacheable,
      "content-type": file.mediaType,
      "content-length": String(range ? range.end - range.start + 1 : file.size),
      ...(range && { "content-range": `bytes ${range.start}-${range.end}/${file.size}` }),
    };
    return new Response(body, { status: range ? 206 : 200, headers });
  }
}

/** Empty if it lies beyond the file. Undefined for anything but one valid range, as HTTP allows. */
function rangeOf(header: string | undefined, size: number): ByteRange | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined;
  const [start, end] = [Number(first), last ? Number(last) : Infinity];
  return start <= end ? { start, end: Math.min(end, size - 1) } : undefined;
}
