import { KithError } from "../../../base/errors.js";
import { MAX_DOCUMENT_BYTES } from "../../vocabulary/parse.js";

/** Reads a posted document's bytes, and stops as soon as they pass the limit. */
export function readBody(request: Request): Promise<Uint8Array> {
  return read(request).catch((cause) => {
    if (cause instanceof KithError) throw cause;
    throw new KithError(400, "malformed_document", "The body could not be read", { cause });
  });
}

async function read(request: Request): Promise<Uint8Array> {
  const declared = request.headers.get("content-length");
  if (declared !== null) {
    checkSize(Number(declared));
    return new Uint8Array(await request.arrayBuffer());
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.byteLength;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(bytes: number): void {
  if (bytes > MAX_DOCUMENT_BYTES) {
    throw new KithError(
      413,
      "too_large",
      `The body is over the limit of 1 MB (${MAX_DOCUMENT_BYTES} bytes)`,
    );
  }
}
