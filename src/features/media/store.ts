import { hash, randomBytes } from "node:crypto";
import { notFound } from "../../base/errors.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { Platform } from "../../platform/platform.js";
import { adoptedPathOf, keyOfAdoptedPath } from "./adopted.js";
import { formatOfName } from "./formats.js";
import type { ByteRange, Storage } from "./storage/storage.js";

export const UPLOADS_FOLDER = "uploads";
const DELETE_FILES: JobName<string[]> = "media.delete-files";
const KEYS_PER_JOB = 100;

export interface StoredFile {
  /** From Kith's own look at the content. */
  mediaType: string;
  size: number;
  /** Differs whenever the content does. Absent for a file that is not in storage. */
  tag?: string;
  /** Undefined if the file has gone since it was opened. */
  read(range?: ByteRange): Promise<ReadableStream<Uint8Array> | undefined>;
}

/** Storage as the rest of the feature sees it: with URLs, and deletion that follows a commit. */
export interface Store {
  storage: Storage;
  urlOf(key: string): string;
  /** Undefined for a URL that is not of a file here. */
  keyOf(url: string): string | undefined;
  open(key: string): Promise<StoredFile | undefined>;
  contentOf(key: string): Promise<ReadableStream<Uint8Array>>;
  deleteAfter(tx: Transaction, keys: (string | null)[], runAt?: number): Promise<void>;
}

export function createStore({ config, jobs, adoption }: Platform, storage: Storage): Store {
  const base = `${config.origin}/media/`;
  jobs.handle(DELETE_FILES, async (keys) => {
    for (const key of keys) await storage.delete(key);
  });
  return {
    storage,
    urlOf(key) {
      const path = adoption && adoptedPathOf(key);
      return path ? adoption.filesAt + path : base + key;
    },
    keyOf(url) {
      if (adoption && url.startsWith(adoption.filesAt)) {
        const key = keyOfAdoptedPath(url.slice(adoption.filesAt.length));
        if (key) return key;
      }
      return url.startsWith(base) ? url.slice(base.length) : undefined;
    },
    async open(key) {
      const format = formatOfName(key);
      const size = format && (await storage.sizeOf(key));
      if (!format || size === undefined) return undefined;
      // An earlier version's upload is cleaned under the key that it had.
      const tag = hash("sha256", `${key} ${size}`, "base64url").slice(0, 22);
      return { mediaType: format.mediaType, size, tag, read: (range) => storage.read(key, range) };
    },
    async contentOf(key) {
      const content = await storage.read(key);
      if (!content) throw notFound("File");
      return content;
    },
    async deleteAfter(tx, keys, runAt) {
      const present = keys.filter((key) => key !== null);
      for (let start = 0; start < present.length; start += KEYS_PER_JOB) {
        await jobs.enqueue(tx, DELETE_FILES, present.slice(start, start + KEYS_PER_JOB), { runAt });
      }
    },
  };
}

/** Undefined unless the extension is that of an accepted format. */
export function fileInMemory(extension: string, bytes: Uint8Array): StoredFile | undefined {
  const format = formatOfName(extension);
  if (!format) return undefined;
  const blob = new Blob([bytes]);
  return {
    mediaType: format.mediaType,
    size: blob.size,
    read: async (range) => (range ? blob.slice(range.start, range.end + 1) : blob).stream(),
  };
}

/** 128 random bits: knowing a file's URL is the only permission to read it. */
export function randomName(extension: string): string {
  return `${randomBytes(16).toString("hex")}.${extension}`;
}

export function newUploadKey(extension: string): string {
  return sharded(UPLOADS_FOLDER, randomName(extension));
}

/** Spreads hexadecimal names over 256 folders. */
export function sharded(folder: string, name: string): string {
  return `${folder}/${name.slice(0, 2)}/${name.slice(2)}`;
}
