import { HIGHEST_LIMITS } from "../settings/index.js";

export const MEBIBYTE: number = 1024 * 1024;

// The most that an admin can allow.
export const MAX_ATTACHMENTS: number = HIGHEST_LIMITS.post_attachments;
export const MAX_IMAGE_BYTES: number = HIGHEST_LIMITS.image_size * MEBIBYTE;

/** Room for a 50-megapixel photograph. */
export const MAX_IMAGE_PIXELS = 52_000_000;
/** Over all frames. */
export const MAX_ANIMATION_PIXELS = 100_000_000;
/** The most that Mastodon accepts, so the most that most peers can link to. */
export const MAX_REMOTE_BYTES: number = 99 * MEBIBYTE;
/** A frame of 4K. */
export const MAX_VIDEO_PIXELS: number = 3840 * 2160;
/** A faster video is converted to fewer frames. */
export const MAX_FRAME_RATE = 120;
/** A video that has to be converted is scaled down to this area. */
export const MAX_CONVERTED_PIXELS: number = 1920 * 1080;
/** So that peers will fetch it. */
export const MAX_CONVERTED_BYTES: number = MAX_REMOTE_BYTES;
/** For each child process that reads a file. */
export const MAX_PROGRAM_MEMORY: number = 1024 * MEBIBYTE;
/** To inspect a file, copy its tracks or take a frame. */
export const QUICK_RUN = { field: "file", seconds: 60 };
export const CONVERSION_RUN = { field: "file", seconds: 900 };
