import { KithError } from "../errors.js";

export const MAX_IMPORT_BYTES: number = 20 * 1024 * 1024;
export const MAX_IMPORT_ROWS = 100_000;
/** Not counting those at the end, where a spreadsheet may save a million. */
export const MAX_BLANK_ROWS = 200_000;
export const MAX_ROW_BYTES = 100_000;
export const MAX_COLUMNS = 100;
/** How many rows are looked at to find the delimiter and the header. */
export const SAMPLE_ROWS = 30;

export function tooLarge(limit: number, unit: string): KithError {
  const message = `The file is over the limit of ${limit.toLocaleString("en-US")} ${unit}`;
  return new KithError(413, "import_too_large", message);
}
