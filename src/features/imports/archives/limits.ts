import { DAY } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { MEBIBYTE } from "../../media/index.js";

export const MAX_FILES = 200_000;
/** In each of an archive's lists. */
export const MAX_ITEMS = 1_000_000;
export const MAX_ITEM_BYTES: number = 2 * MEBIBYTE;
/** The stored file of a dry run, or of an import whose failed items need it. */
export const FILE_KEPT_FOR: number = 7 * DAY;

/** Posts shrink some twenty times, and a file that is made to inflate a thousand. */
const GROWTH = { times: 200, from: 16 * MEBIBYTE };

export function checkPackedSize(bytes: number, mebibytes: number): void {
  if (bytes > mebibytes * MEBIBYTE) throw tooLarge(`is over the limit of ${mebibytes} MiB`);
}

export function checkInflatedSize(bytes: number, packed: number, mebibytes: number): void {
  if (bytes > mebibytes * MEBIBYTE) throw tooLarge(`inflates past the limit of ${mebibytes} MiB`);
  if (bytes > GROWTH.from && bytes > packed * GROWTH.times)
    throw tooLarge(`inflates past the limit of ${GROWTH.times} times its size`);
}

function tooLarge(how: string): KithError {
  return new KithError(413, "archive_too_large", `The archive ${how}`);
}

export function badArchive(message: string, cause?: unknown): KithError {
  return new KithError(422, "bad_archive", message, { cause });
}
