import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { MAX_IMPORT_BYTES } from "../base/csv/limits.js";
import { invalid, messageOf } from "../base/errors.js";

/** `-` is standard input. It stops just past the limit, which is enough for the file to be refused. */
export async function readFileOrInput(path: string): Promise<Buffer> {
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

/** A text that is given on the command line, or with `--file`. */
export async function readTypedText(what: string, typed?: string, file?: string): Promise<string> {
  if (file === undefined && typed !== undefined) return typed;
  if (file === undefined || typed !== undefined) throw invalid(`Give either the ${what} or --file`);
  const bytes = await readFileOrInput(file);
  if (!isUtf8(bytes)) throw invalid("The file is not text in UTF-8");
  const text = bytes.toString();
  // More likely a pipe that failed than a wish to remove what is there.
  if (text.trim() === "") throw invalid("The file is empty");
  return text;
}
