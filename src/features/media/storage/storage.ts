import { KithError } from "../../../base/errors.js";

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Files by key. A key is a relative path such as `uploads/3f/9c….jpg`. */
export interface Storage {
  /** Resolves once the file is durable. A reader sees all of it or none. */
  put(key: string, bytes: Uint8Array): Promise<void>;
  /** Undefined if there is no such file. `range` must start inside the file. */
  read(key: string, range?: ByteRange): Promise<ReadableStream<Uint8Array> | undefined>;
  sizeOf(key: string): Promise<number | undefined>;
  /** Succeeds if there is no such file. */
  delete(key: string): Promise<void>;
  /** Every file under `folder`, or every file, in no particular order. */
  list(folder?: string): AsyncIterable<{ key: string; size: number }>;
}

const MAX_KEY_LENGTH = 200;
const KEY = /^(?:[\w-]+\/)*[\w-]+(?:\.\w+)?$/;

/** Whether this is safe as a path and in a URL, with nothing to escape. */
export function isKey(text: string): boolean {
  return text.length <= MAX_KEY_LENGTH && KEY.test(text);
}

export function checkKey(text: string): string {
  if (isKey(text)) return text;
  throw new KithError(
    400,
    "invalid_media_key",
    `${JSON.stringify(text)} is not a media file's name`,
  );
}

export function storageUnavailable(cause: unknown): KithError {
  return new KithError(503, "media_storage_unavailable", "Media storage is unavailable", { cause });
}
