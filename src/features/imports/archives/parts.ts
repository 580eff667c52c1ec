// An uploaded archive lies in the media storage, which every node reaches, in parts of one size.

import { Readable } from "node:stream";
import type { Id } from "../../../base/ids.js";
import { MEBIBYTE, type Storage } from "../../media/index.js";
import { badArchive } from "./limits.js";

/** No path under /media/ leads here. */
export const ARCHIVES_FOLDER = "archives";
const PART_SIZE = 4 * MEBIBYTE;

const keyOf = (importId: Id, part: number): string => `${ARCHIVES_FOLDER}/${importId}-${part}`;

export function importOfPart(key: string): string {
  return key.slice(ARCHIVES_FOLDER.length + 1).replace(/-.*/, "");
}

export interface PartWriter {
  /** How many bytes have been appended. */
  readonly size: number;
  append(bytes: AsyncIterable<Uint8Array>): Promise<void>;
  end(): Promise<void>;
}

/** `checkWanted` runs before each part, and may throw. */
export function writeParts(
  storage: Storage,
  importId: Id,
  checkWanted: () => Promise<void>,
): PartWriter {
  const part = Buffer.allocUnsafe(PART_SIZE);
  let size = 0;
  async function store(length: number): Promise<void> {
    await checkWanted();
    await storage.put(keyOf(importId, (size - length) / PART_SIZE), part.subarray(0, length));
  }
  return {
    get size() {
      return size;
    },
    async append(bytes) {
      for await (const chunk of bytes) {
        for (let at = 0; at < chunk.length; ) {
          const piece = chunk.subarray(at, at + PART_SIZE - (size % PART_SIZE));
          part.set(piece, size % PART_SIZE);
          at += piece.length;
          size += piece.length;
          if (size % PART_SIZE === 0) await store(PART_SIZE);
        }
      }
    },
    async end() {
      if (size % PART_SIZE > 0) await store(size % PART_SIZE);
    },
  };
}

export async function* readParts(
  storage: Storage,
  importId: Id,
  start: number,
  length: number,
): AsyncGenerator<Buffer> {
  for (let at = start; at < start + length; ) {
    const within = at % PART_SIZE;
    const wanted = Math.min(start + length - at, PART_SIZE - within);
    const range = { start: within, end: within + wanted - 1 };
    const stream = await storage.read(keyOf(importId, Math.floor(at / PART_SIZE)), range);
    if (!stream) throw badArchive("Part of the archive is missing. Import the file again");
    yield* Readable.fromWeb(stream);
    at += wanted;
  }
}
