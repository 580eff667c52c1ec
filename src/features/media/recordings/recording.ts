import { readFile, stat } from "node:fs/promises";
import { KithError } from "../../../base/errors.js";
import type { Playback } from "../../../platform/database/schema/media.js";
import { MAX_CONVERTED_BYTES, MEBIBYTE } from "../limits.js";

/** Video or audio. Without bytes, it is still to be converted. */
export interface Recording {
  extension: string;
  bytes?: Uint8Array;
  width?: number;
  height?: number;
  playback: Playback;
  /** A frame, or the cover art, to make a preview of. */
  still?: Uint8Array;
}

export type CleanRecording = Recording & { bytes: Uint8Array };

/** Reads what a program made, and gives its bitrate. */
export async function readOutput(
  path: string,
  duration?: number,
): Promise<{ bytes: Uint8Array; bitrate?: number }> {
  const { size } = await stat(path);
  if (size >= MAX_CONVERTED_BYTES) {
    const message = `file converts to more than the limit of ${MAX_CONVERTED_BYTES / MEBIBYTE} MiB`;
    throw new KithError(422, "media_too_large", message);
  }
  return { bytes: await readFile(path), bitrate: duration && Math.round((8 * size) / duration) };
}
