import { KithError } from "../../base/errors.js";
import { HIGHEST_LIMITS, type Limits } from "../settings/index.js";
import { detectExtension, FORMATS } from "./formats.js";
import { MEBIBYTE } from "./limits.js";
import { RECORDING_TYPES } from "./recordings/types.js";

const SERVED_IMAGES = FORMATS.filter((format) => format.kind === "image");
const IMAGES = [...SERVED_IMAGES.map(({ extension }) => extension), "heic"];
const RECORDINGS = RECORDING_TYPES.flatMap(({ extensions }) => extensions);

/** Enough to tell a type by, even after a song's cover. A video is never held whole. */
const HEAD_BYTES = 4 * MEBIBYTE;

/** A file whose size is known before it is read. */
export type GivenBytes = Pick<Blob, "size" | "arrayBuffer" | "stream">;

/** As a user gave it, metadata and all. */
export interface GivenFile {
  extension: string;
  isImage: boolean;
  file: GivenBytes;
}

export async function bytesOf(file: GivenBytes): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

/** What members may upload, on a machine with ffmpeg or on one without. */
export function acceptedMediaTypes(withFfmpeg: boolean): string[] {
  const recordings = RECORDING_TYPES.filter(({ repackAs }) => withFfmpeg || repackAs);
  return [
    ...SERVED_IMAGES.map(({ mediaType }) => mediaType),
    "image/heic",
    "image/heif",
    ...recordings.flatMap(({ mediaTypes }) => mediaTypes),
  ];
}

/** Reads a file from a user. Its name and declared type count for nothing. */
export async function readMediaFile(
  file: GivenBytes,
  field: string,
  limits: Limits,
): Promise<GivenFile> {
  checkLargestSize(file, field, limits);
  const given = await identify(file, field, [...IMAGES, ...RECORDINGS]);
  checkSize(file, field, given.isImage ? limits.image_size : limits.video_size);
  return given;
}

export async function readImageFile(
  file: GivenBytes,
  field: string,
  { image_size }: Limits = HIGHEST_LIMITS,
): Promise<Uint8Array> {
  checkSize(file, field, image_size);
  await identify(file, field, IMAGES);
  return bytesOf(file);
}

async function identify(file: GivenBytes, field: string, accepted: string[]): Promise<GivenFile> {
  const extension = await detectExtension(await headOf(file));
  if (accepted.includes(extension)) return { extension, isImage: IMAGES.includes(extension), file };
  const names = accepted.join(", ");
  throw new KithError(422, "unsupported_media", `${field} must be one of these types: ${names}`);
}

async function headOf(file: GivenBytes): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.stream()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= HEAD_BYTES) break;
  }
  return Buffer.concat(chunks, Math.min(size, HEAD_BYTES));
}

/** All that can be checked before its type is known. */
export function checkLargestSize(file: GivenBytes, field: string, limits: Limits): void {
  checkSize(file, field, Math.max(limits.image_size, limits.video_size));
}

function checkSize(file: GivenBytes, field: string, mebibytes: number): void {
  if (file.size <= mebibytes * MEBIBYTE) return;
  const message = `${field} is larger than the limit of ${mebibytes} MiB`;
  throw new KithError(422, "media_too_large", message);
}
