import { createReadStream } from "node:fs";
import { MAX_IMPORT_BYTES } from "../base/csv/limits.js";
import { invalid, messageOf } from "../base/errors.js";

/** `-` is standard input. It stops just past the limit, which is enough for the file to be refused. */
export async function readCsvFile(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_IMPORT_BYTES) break;
    }
  } catch (error) {
    throw invalid(`The file cannot be read: ${messageOf(error)}`);
  }
  return Buffer.concat(chunks);
}
