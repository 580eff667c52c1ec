import { isUtf8 } from "node:buffer";
import { createReadStream, createWriteStream } from "node:fs";
import { stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { MAX_IMPORT_BYTES } from "../base/csv/limits.js";
import { invalid, KithError, messageOf } from "../base/errors.js";

/** `-` is standard input. It stops just past the limit, which is enough for the file to be refused. */
export async function readFileOrInput(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_IMPORT_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** The same for a file that is too large for memory. */
export async function streamFileOrInput(
  path: string,
): Promise<{ file: AsyncIterable<Buffer>; size?: number }> {
  const stats = path === "-" ? undefined : await stat(path).catch(refuseUnreadable);
  if (stats?.isDirectory()) throw invalid(`${path} is a folder. Pack it as a zip file first`);
  return { file: chunksOf(path), size: stats?.size };
}

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    refuseUnreadable(error);
  }
}

function refuseUnreadable(error: unknown): never {
  throw invalid(`The file cannot be read: ${messageOf(error)}`);
}

/** To a file that only its owner may read, or without a path to standard output. */
export async function writeOutput(
  path: string | undefined,
  content: Iterable<string> | AsyncIterable<Uint8Array>,
): Promise<void> {
  try {
    if (path === undefined) await pipeline(content, process.stdout, { end: false });
    else await pipeline(content, createWriteStream(path, { mode: 0o600 }));
  } catch (cause) {
    if (cause instanceof KithError) throw cause;
    const message = `Cannot write ${path ?? "the output"}: ${messageOf(cause)}`;
    throw new KithError(400, "file_unwritable", message, { cause });
  }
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
