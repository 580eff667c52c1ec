import { KithError } from "../../base/errors.js";
import { detectFormat, FORMATS, type Format } from "./formats.js";
import { MAX_IMAGE_BYTES, MAX_VIDEO_BYTES, MEBIBYTE } from "./limits.js";

export interface CheckedFile {
  format: Format;
  bytes: Uint8Array;
}

/** Reads a file from a user. Its name and declared type count for nothing. */
export async function readMediaFile(file: Blob, field: string): Promise<CheckedFile> {
  checkSize(file, field, MAX_VIDEO_BYTES);
  const checked = await read(file, field, FORMATS);
  if (checked.format.kind === "image") checkSize(file, field, MAX_IMAGE_BYTES);
  return checked;
}

export async function readImageFile(file: Blob, field: string): Promise<Uint8Array> {
  checkSize(file, field, MAX_IMAGE_BYTES);
  const images = FORMATS.filter((format) => format.kind === "image");
  return (await read(file, field, images)).bytes;
}

async function read(file: Blob, field: string, accepted: Format[]): Promise<CheckedFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const format = await detectFormat(bytes);
  if (format && accepted.includes(format)) return { format, bytes };
  const names = accepted.map(({ extension }) => extension).join(", ");
  throw new KithError(422, "unsupported_media", `${field} must be one of these types: ${names}`);
}

function checkSize(file: Blob, field: string, limit: number): void {
  if (file.size <= limit) return;
  const message = `${field} is larger than the limit of ${limit / MEBIBYTE} MiB`;
  throw new KithError(422, "media_too_large", message);
}
