// Reads the files of a stored archive.

import { pipeline } from "node:stream";
import { buffer } from "node:stream/consumers";
import { ReadableStream } from "node:stream/web";
import { crc32, createInflateRaw } from "node:zlib";
import { JSONParser } from "@streamparser/json";
import { KithError, messageOf } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { isJsonObject, type Json, type JsonObject } from "../../../base/json.js";
import type { ArchiveFile } from "../../../platform/database/schema/imports.js";
import type { GivenBytes } from "../../media/index.js";
import type { ImportsDeps } from "../context.js";
import { badArchive, MAX_ITEM_BYTES, MAX_ITEMS } from "./limits.js";
import { readParts } from "./parts.js";

export interface PackedFile extends GivenBytes {
  name: string;
  read(): AsyncGenerator<Buffer>;
}

/** Of a zip's header before each file: its length, and where it says how much more follows. */
const LOCAL_HEADER = { length: 30, nameLengthAt: 26, extraLengthAt: 28 };
const ITEMS = "orderedItems";

/** Undefined if the archive has no such file, or an empty one. */
export async function findFile(
  { db, media }: ImportsDeps,
  importId: Id,
  name: string,
): Promise<PackedFile | undefined> {
  const file = await db.query
    .selectFrom("archive_files")
    .selectAll()
    .where("import_id", "=", importId)
    .where("name", "=", name)
    .executeTakeFirst();
  if (!file?.size) return undefined;
  const read = (): AsyncGenerator<Buffer> =>
    contentOf(file, (start, length) => readParts(media.storage, importId, start, length));
  return {
    name,
    size: file.size,
    read,
    stream: () => ReadableStream.from(read()),
    // One buffer of the right size, as collecting chunks would hold the file twice.
    async arrayBuffer() {
      const whole = new Uint8Array(file.size);
      let at = 0;
      for await (const chunk of read()) at += chunk.copy(whole, at);
      return whole.buffer;
    },
  };
}

async function* contentOf(
  { name, packing, start, packed_size, size, checksum }: ArchiveFile,
  range: (start: number, length: number) => AsyncGenerator<Buffer>,
): AsyncGenerator<Buffer> {
  try {
    const header = packing === "bare" ? 0 : await headerLength(range(start, LOCAL_HEADER.length));
    const packed = range(start + header, packed_size);
    const content =
      packing === "deflated" ? pipeline(packed, createInflateRaw(), () => {}) : packed;
    let [length, sum] = [0, 0];
    for await (const chunk of content) {
      length += chunk.length;
      if (length > size) throw badArchive(`${name} inflates past its stated ${size} bytes`);
      sum = crc32(chunk, sum);
      yield chunk;
    }
    if (length < size || sum !== (checksum ?? sum))
      throw badArchive(`${name} is damaged: its checksum does not match`);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    // Trouble with the storage may pass.
    if (!code?.startsWith("Z_")) throw cause;
    throw badArchive(`${name} is damaged: ${messageOf(cause)}`, cause);
  }
}

async function headerLength(bytes: AsyncIterable<Buffer>): Promise<number> {
  const { length, nameLengthAt, extraLengthAt } = LOCAL_HEADER;
  const header = await buffer(bytes);
  if (header.length < length) throw badArchive("The archive is cut short");
  return length + header.readUInt16LE(nameLengthAt) + header.readUInt16LE(extraLengthAt);
}

export async function readObject(file: PackedFile): Promise<JsonObject> {
  if (file.size > MAX_ITEM_BYTES)
    throw badArchive(`${file.name} is over the limit of ${MAX_ITEM_BYTES} bytes`);
  const text = new TextDecoder().decode(await file.arrayBuffer());
  const value: Json = parsing(file, () => JSON.parse(text));
  if (isJsonObject(value)) return value;
  throw badArchive(`${file.name} does not hold a JSON object`);
}

/** The items of a collection, one at a time. It throws only after those that it could read. */
export async function* readItems(file: PackedFile): AsyncGenerator<Json> {
  const parser = new JSONParser({ paths: [`$.${ITEMS}.*`], keepStack: false });
  const ready: Json[] = [];
  let [count, sinceItem, isCollection] = [0, 0, false];
  parser.onToken = ({ value }) => {
    isCollection ||= value === ITEMS;
  };
  parser.onValue = ({ value }) => {
    if (++count > MAX_ITEMS)
      throw badArchive(`${file.name} has more than the limit of ${MAX_ITEMS} items`);
    ready.push(value as Json);
    sinceItem = 0;
  };
  for await (const chunk of file.read()) {
    sinceItem += chunk.length;
    try {
      parsing(file, () => parser.write(chunk));
    } finally {
      yield* ready.splice(0);
    }
    if (sinceItem > MAX_ITEM_BYTES)
      throw badArchive(`${file.name} has an item over the limit of ${MAX_ITEM_BYTES} bytes`);
  }
  if (!parser.isEnded) throw badArchive(`${file.name} is cut short`);
  if (!isCollection) throw badArchive(`${file.name} has no ${ITEMS}`);
}

function parsing<Result>({ name }: PackedFile, parse: () => Result): Result {
  try {
    return parse();
  } catch (cause) {
    if (cause instanceof KithError) throw cause;
    throw badArchive(`${name} is not valid JSON in UTF-8: ${messageOf(cause)}`, cause);
  }
}
