// Stores an archive as it arrives, and finds out where each of its files lies.

import { constants } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { callbackify } from "node:util";
import { createGunzip } from "node:zlib";
import tar from "tar-stream";
import yauzl from "yauzl";
import { KithError, messageOf } from "../../../base/errors.js";
import { quoted } from "../../../base/text/excerpt.js";
import type { ArchiveFile } from "../../../platform/database/schema/imports.js";
import { badArchive, checkInflatedSize, checkPackedSize, MAX_FILES } from "./limits.js";
import { checkPath, nameOf } from "./names.js";
import type { PartWriter } from "./parts.js";

export interface Unpacking {
  parts: PartWriter;
  read(start: number, length: number): AsyncIterable<Buffer>;
  mebibytes: number;
}

/** Without a name, it is of no interest. */
type Entry = Omit<ArchiveFile, "name"> & { name?: string };

const TAR_MARK = { at: 257, text: "ustar" };
const ZIP_PACKINGS: Record<number, ArchiveFile["packing"]> = { 0: "stored", 8: "deflated" };
/** A zip's directory is read in many small pieces, which storage would be slow to give. */
const WINDOW = 256 * 1024;

export async function* unpack(
  source: AsyncIterable<Uint8Array>,
  unpacking: Unpacking,
): AsyncGenerator<ArchiveFile> {
  let count = 0;
  try {
    for await (const { name, ...entry } of entriesOf(source, unpacking)) {
      if (++count > MAX_FILES)
        throw badArchive(`The archive has more than the limit of ${MAX_FILES} files`);
      if (name) yield { name, ...entry };
    }
  } catch (cause) {
    if (cause instanceof KithError) throw cause;
    throw badArchive(`The archive is damaged or cut short: ${messageOf(cause)}`, cause);
  }
}

async function* entriesOf(
  source: AsyncIterable<Uint8Array>,
  unpacking: Unpacking,
): AsyncGenerator<Entry> {
  const chunks = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < TAR_MARK.at + TAR_MARK.text.length) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  const sizes = { packed: 0, inflated: 0 };
  async function* packed(): AsyncGenerator<Uint8Array> {
    for (let next: IteratorResult<Uint8Array> = { value: head }; !next.done; ) {
      sizes.packed += next.value.length;
      checkPackedSize(sizes.packed, unpacking.mebibytes);
      yield next.value;
      next = await chunks.next();
    }
  }
  async function* inflated(): AsyncGenerator<Buffer> {
    for await (const chunk of pipeline(packed(), createGunzip(), () => {})) {
      sizes.inflated += chunk.length;
      checkInflatedSize(sizes.inflated, sizes.packed, unpacking.mebibytes);
      yield chunk;
    }
  }
  const has = (mark: string, at = 0): boolean =>
    head.toString("latin1", at, at + mark.length) === mark;

  if (has("PK")) yield* zipEntries(packed(), unpacking);
  else if (has("\x1f\x8b")) yield* tarEntries(inflated(), unpacking);
  // Safari takes the gzip off what it downloads.
  else if (has(TAR_MARK.text, TAR_MARK.at)) yield* tarEntries(packed(), unpacking);
  else throw badArchive(`The file is ${head.length ? "not a zip or tar.gz archive" : "empty"}`);
}

/** A tar can only be read from its start, so its files are stored unpacked, one after another. */
async function* tarEntries(
  bytes: AsyncIterable<Uint8Array>,
  { parts }: Unpacking,
): AsyncGenerator<Entry> {
  const extract = tar.extract();
  const source = Readable.from(bytes, { objectMode: false });
  source.on("error", (error) => extract.destroy(error)).pipe(extract);
  try {
    for await (const content of extract) {
      const { name: path, type, size = 0 } = content.header;
      checkPath(path);
      if (type === "symlink" || type === "link") throw linkRefused(path);
      const name = type === "file" ? nameOf(path) : undefined;
      const start = parts.size;
      if (name) await parts.append(content as AsyncIterable<Buffer>);
      else content.resume();
      yield { name, packing: "bare", start, packed_size: size, size, checksum: null };
    }
  } finally {
    source.destroy();
  }
  await parts.end();
}

async function* zipEntries(
  bytes: AsyncIterable<Uint8Array>,
  { parts, read, mebibytes }: Unpacking,
): AsyncGenerator<Entry> {
  await parts.append(bytes);
  await parts.end();
  const reader = windowedReader(read, parts.size);
  const zip = await yauzl.fromRandomAccessReaderPromise(reader, parts.size, {
    decodeStrings: false,
  });
  let inflated = 0;
  for await (const entry of zip.eachEntry()) {
    const { uncompressedSize: size, compressedSize, relativeOffsetOfLocalHeader: start } = entry;
    const path = entry.fileNameRaw.toString();
    checkPath(path);
    if (isLink(entry)) throw linkRefused(path);
    inflated += size;
    checkInflatedSize(inflated, parts.size, mebibytes);
    if (entry.isEncrypted()) throw badArchive("The archive has a password. Pack it without one");
    const packing = ZIP_PACKINGS[entry.compressionMethod];
    if (!packing)
      throw badArchive(`${quoted(path)} is not compressed with Deflate. Pack the archive again`);
    if (start + compressedSize > parts.size) throw new Error(`${quoted(path)} lies past its end`);
    const name = /[\\/]$/.test(path) ? undefined : nameOf(path);
    yield { name, packing, start, packed_size: compressedSize, size, checksum: entry.crc32 };
  }
}

function windowedReader(read: Unpacking["read"], size: number): yauzl.RandomAccessReader {
  let window: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) };
  async function fill(into: Buffer, offset: number, length: number, at: number): Promise<void> {
    if (at + length > size) throw new Error("its directory lies past its end");
    if (at < window.start || at + length > window.start + window.bytes.length) {
      const wanted = Math.min(Math.max(length, WINDOW), size - at);
      window = { start: at, bytes: await buffer(read(at, wanted)) };
    }
    window.bytes.copy(into, offset, at - window.start, at - window.start + length);
  }
  class Reader extends yauzl.RandomAccessReader {
    override read = callbackify(fill);
  }
  return new Reader();
}

function isLink({ externalFileAttributes }: yauzl.Entry): boolean {
  return ((externalFileAttributes >>> 16) & constants.S_IFMT) === constants.S_IFLNK;
}

function linkRefused(path: string): KithError {
  return badArchive(`${quoted(path)} is a link, which could leave the archive`);
}
