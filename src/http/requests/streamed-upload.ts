import { pipeline, type Readable } from "node:stream";
import type { Context } from "hono";
import { invalid } from "../../base/errors.js";
import { takeBody } from "./body.js";
import { allowSlowBody } from "./exchange.js";
import { malformed, treeFromFields } from "./param-tree.js";

const FORM_LIMITS = { files: 1, fields: 20, parts: 21, fieldSize: 8 * 1024 };

/** A file that is too large for memory. */
export interface StreamedUpload {
  /** Authorise the caller before reading it. */
  file: AsyncIterable<Uint8Array>;
  /** As the request declares it, with any form around it. */
  size?: number;
}

/**
 * A file sent as the whole body or as a part of a multipart form. The fields that come before it
 * are then the request's parameters.
 */
export async function openUpload(c: Context): Promise<StreamedUpload> {
  const type = c.req.header("content-type") ?? "";
  const size = Number(c.req.header("content-length")) || undefined;
  const fields: [string, string][] = [];
  const { body, setParams } = takeBody(c);
  const content = /^multipart\//i.test(type) ? await firstFile(body, type, fields) : body;
  setParams(treeFromFields(fields));
  async function* file(): AsyncGenerator<Uint8Array> {
    allowSlowBody(c);
    try {
      yield* content;
    } catch {
      throw malformed("The body was cut short");
    }
  }
  return { file: file(), size };
}

async function firstFile(
  body: AsyncIterable<Uint8Array>,
  type: string,
  fields: [string, string][],
): Promise<AsyncIterable<Uint8Array>> {
  const { Busboy } = await import("@fastify/busboy");
  const unreadable = malformed("The body is not valid multipart/form-data");
  return new Promise((resolve, reject) => {
    let file: Readable | undefined;
    const ended = (error?: Error | null): void => {
      if (error) file?.destroy(error);
      reject(error ? unreadable : invalid("file is required"));
    };
    try {
      const form = new Busboy({ headers: { "content-type": type }, limits: FORM_LIMITS });
      form.on("field", (name, value) => fields.push([name, value]));
      form.on("file", (_, content) => {
        file = content;
        // Whoever reads it hears of an error, and nobody need have begun to.
        resolve(content.on("error", () => {}));
      });
      pipeline(body, form, ended);
    } catch {
      reject(unreadable);
    }
  });
}
