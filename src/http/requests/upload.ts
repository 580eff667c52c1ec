import type { Context } from "hono";
import type { z } from "zod";
import { invalid } from "../../base/errors.js";
import { readBody, readRawBody } from "./body.js";
import { readParams } from "./params.js";

/** Room for a form's boundaries and other fields. */
const FORM_OVERHEAD = 64 * 1024;

/** A file sent as the whole body or as a part of a multipart form, and the request's parameters. */
export async function readUpload<Schema extends z.ZodType>(
  c: Context,
  schema: Schema,
  maxBytes: number,
): Promise<{ bytes: Uint8Array; params: z.output<Schema> }> {
  if (!/^multipart\//i.test(c.req.header("content-type") ?? "")) {
    return { bytes: await readRawBody(c, maxBytes), params: await readParams(c, schema) };
  }
  const form = await readBody(c, maxBytes + FORM_OVERHEAD);
  const file = Object.values(form ?? {}).find((value) => value instanceof File);
  if (!file) throw invalid("file is required");
  return { bytes: new Uint8Array(await file.arrayBuffer()), params: await readParams(c, schema) };
}
