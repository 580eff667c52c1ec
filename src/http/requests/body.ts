import { MIMEType } from "node:util";
import type { Context } from "hono";
import { KithError } from "../../base/errors.js";
import {
  MAX_PARAMS,
  malformed,
  type ParamTree,
  tooMany,
  treeFromFields,
  treeFromJson,
} from "./param-tree.js";

const DEFAULT_MAX_BYTES = 1024 * 1024;

/** No route takes more than a few, and each costs as much to parse as many fields. */
const MAX_FILES = 200;

const MULTIPART = "multipart/form-data";
const FORM = "application/x-www-form-urlencoded";
const JSON_TYPE = "application/json";

const BODY = "kith.body";

/**
 * The parameters in a request's body, or undefined if its type holds none. The body is read once,
 * so the limit that counts is the first caller's.
 */
export function readBody(c: Context, maxBytes = DEFAULT_MAX_BYTES): Promise<ParamTree> | undefined {
  if (c.req.method === "GET" || c.req.method === "HEAD") return undefined;
  const type = c.req.header("content-type")?.split(";", 1)[0]?.trim().toLowerCase();
  if (type !== JSON_TYPE && type !== FORM && type !== MULTIPART) return undefined;
  const body: Promise<ParamTree> = c.get(BODY) ?? parse(c, type, maxBytes);
  c.set(BODY, body);
  return body;
}

/** The body as it is, whatever type it claims: curl calls any file a form. It holds no parameters. */
export function readRawBody(c: Context, maxBytes: number): Promise<Buffer> {
  claimBody(c);
  return readBytes(c, maxBytes);
}

/** For a caller that reads the body itself, and then says which parameters it held. */
export function takeBody(c: Context): {
  body: AsyncIterable<Uint8Array>;
  setParams(params: ParamTree): void;
} {
  claimBody(c);
  return {
    body: (c.req.raw.body ?? new Blob([]).stream()).values({ preventCancel: true }),
    setParams: (params) => c.set(BODY, Promise.resolve(params)),
  };
}

function claimBody(c: Context): void {
  if (c.get(BODY)) throw malformed("A file needs its token in the Authorization header");
  c.set(BODY, Promise.resolve({}));
}

async function parse(c: Context, type: string, maxBytes: number): Promise<ParamTree> {
  const bytes = await readBytes(c, maxBytes);
  if (bytes.length === 0) return {};
  if (type === JSON_TYPE) return treeFromJson(bytes.toString());
  if (type === FORM) return treeFromFields(new URLSearchParams(bytes.toString()));
  const headers = { "content-type": c.req.header("content-type") ?? "" };
  checkParts(bytes, headers["content-type"]);
  const form = await new Response(bytes, { headers }).formData().catch(() => {
    throw malformed(`The body is not valid ${MULTIPART}`);
  });
  // A browser sends a file field that was left alone as an empty file.
  return treeFromFields([...form].filter(([, value]) => typeof value === "string" || value.size));
}

/** Before they are parsed, which is slow for each. */
function checkParts(bytes: Buffer, contentType: string): void {
  const boundary = new MIMEType(contentType.replace(/^[^;]*/, MULTIPART)).params.get("boundary");
  if (!boundary) throw malformed(`The body is not valid ${MULTIPART}`);
  const mark = Buffer.from(`--${boundary}`);
  let [parts, files] = [0, 0];
  for (let at = bytes.indexOf(mark); at >= 0; ) {
    const next = bytes.indexOf(mark, at + mark.length);
    if (next < 0) break;
    if (++parts > MAX_PARAMS) throw tooMany();
    if (isFile(bytes.subarray(at + mark.length, next)) && ++files > MAX_FILES)
      throw malformed(`A request may have at most ${MAX_FILES} files`);
    at = next;
  }
}

function isFile(part: Buffer): boolean {
  const headers = part.toString("latin1", 0, Math.max(part.indexOf("\r\n\r\n"), 0));
  return /filename\*?=/i.test(headers);
}

async function readBytes(c: Context, maxBytes: number): Promise<Buffer> {
  const declared = Number(c.req.header("content-length"));
  if (declared > maxBytes) throw tooLarge(maxBytes);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // The HTTP server holds a body to its declared length, and this way needs no stream.
    if (declared >= 0) return Buffer.from(await c.req.arrayBuffer());
    for await (const chunk of c.req.raw.body?.values({ preventCancel: true }) ?? []) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch {
    throw malformed("The body was cut short");
  }
  if (size > maxBytes) throw tooLarge(maxBytes);
  return Buffer.concat(chunks);
}

function tooLarge(maxBytes: number): KithError {
  return new KithError(413, "body_too_large", `The body is over the limit of ${maxBytes} bytes`);
}
