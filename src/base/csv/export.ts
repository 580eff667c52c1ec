import { setImmediate } from "node:timers/promises";
import { storable } from "../text/excerpt.js";
import { BAR_MARK } from "./cells.js";
import {
  ADDED_COLUMNS,
  COLUMNS,
  type ExportType,
  type Field,
  type Fields,
  FORMATS,
  fieldsOf,
  type Row,
} from "./formats.js";
import { guardFormulas } from "./formula.js";

const ROWS_PER_TURN = 1000;
/** Unquoted, these would be trimmed, or taken for the delimiter or a line end. */
const NEEDS_QUOTES = /^\s|\s$|[;\t|\r]/;

/** A file in Mastodon's format, to be sent as UTF-8. */
export async function writeExport<Type extends ExportType>(
  type: Type,
  rows: readonly Row<Type>[],
): Promise<string> {
  const { stringify } = await import("csv-stringify/sync");
  // Admins publish their exports.
  const fields = fieldsOf(type).filter(
    (field) => field !== "privateComment" && isNeeded(field, rows),
  );
  const cellsOf = (row: Partial<Fields>): string[] =>
    fields.map((field) => (field === "barredDomain" ? BAR_MARK : "") + cellOf(row[field]));
  let file = FORMATS[type].headed ? stringify([fields.map((field) => COLUMNS[field].title)]) : "";
  for (let at = 0; at < rows.length; at += ROWS_PER_TURN) {
    const records = rows.slice(at, at + ROWS_PER_TURN).map(cellsOf);
    file += stringify(records, { quoted_match: NEEDS_QUOTES });
    await setImmediate();
  }
  return file;
}

function isNeeded(field: Field, rows: readonly Partial<Fields>[]): boolean {
  const unused: unknown[] = [undefined, ADDED_COLUMNS[field]];
  return !(field in ADDED_COLUMNS) || rows.some((row) => !unused.includes(row[field]));
}

function cellOf(value: Fields[keyof Fields] = ""): string {
  return guardFormulas(storable(Array.isArray(value) ? value.join(", ") : String(value)));
}
