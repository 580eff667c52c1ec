import { FORMATS } from "./formats.js";

export const MEBIBYTE: number = 1024 * 1024;

export const MAX_ATTACHMENTS = 4;
export const MAX_DESCRIPTION_LENGTH = 1500;
export const MAX_IMAGE_BYTES: number = 16 * MEBIBYTE;
/** For audio too. */
export const MAX_VIDEO_BYTES: number = 40 * MEBIBYTE;
/** Room for a 50-megapixel photograph. */
export const MAX_IMAGE_PIXELS = 52_000_000;
/** Over all frames. */
export const MAX_ANIMATION_PIXELS = 100_000_000;
/** A request that holds the largest file, a thumbnail and the form around them. */
export const MAX_UPLOAD_REQUEST_BYTES: number = MAX_VIDEO_BYTES + MAX_IMAGE_BYTES + MEBIBYTE;
/** The most that Mastodon accepts, so the most that most peers can link to. */
export const MAX_REMOTE_BYTES: number = 99 * MEBIBYTE;

/** Apps compare a file's declared type with this list, so it has the usual aliases too. */
export const SUPPORTED_MIME_TYPES: string[] = [
  ...FORMATS.map((format) => format.mediaType),
  "video/x-m4v",
  "audio/mp3",
  "audio/m4a",
  "audio/x-m4a",
  "audio/opus",
  "audio/x-flac",
  "audio/wave",
  "audio/x-wav",
];
