import { setImmediate } from "node:timers/promises";
import type { CsvError } from "csv-parse";
import { KithError } from "../errors.js";
import { countLineEnds } from "./decode.js";
import { unguardFormulas } from "./formula.js";
import { MAX_BLANK_ROWS, MAX_COLUMNS, MAX_ROW_BYTES, tooLarge } from "./limits.js";

export interface CsvRecord {
  /** The line on which it starts, from 1. */
  line: number;
  cells: string[];
  /** Misskey's `key=value` cells, which follow the others. */
  options?: string[];
}

/** Other work gets a turn after each chunk. */
const CHUNK_BYTES = 4096;
const LINE_FEED = 10;
const IS_BLANK = Array.from({ length: 256 }, (_, byte) => Buffer.from(",;|\t \r\n").includes(byte));

/** The first `limit` records that are not blank. */
export async function readRecords(
  utf8: Buffer,
  delimiter: string,
  limit: number,
): Promise<CsvRecord[]> {
  const { parse } = await import("csv-parse");
  const records: CsvRecord[] = [];
  // The parser's own count takes CRLF inside quotes for two lines.
  let linesRead = 0;
  let blanks = 0;
  // Where the file's line ends were converted, so were those inside its cells.
  const converted = hasForeignLineEnds(utf8);
  const restore = (cell: string): string =>
    unguardFormulas(converted ? cell.replace(/\r\n?/g, "\n") : cell);
  const nextLine = (): number => linesRead + parser.info.empty_lines + 1;
  const parser = parse({
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    max_record_size: MAX_ROW_BYTES,
    ignore_last_delimiters: MAX_COLUMNS,
    on_record(cells) {
      if (!cells.some((cell) => cell.trim())) blanks++;
      else records.push({ line: nextLine(), cells: cells.map(restore) });
      linesRead += cells.reduce((lines, cell) => lines + countLineEnds(cell), 1);
      return null;
    },
  });
  // Faults are read from `errored`.
  parser.on("error", () => {});

  for (let at = 0; at < utf8.length && records.length < limit && !parser.errored; ) {
    parser.write(utf8.subarray(at, at + CHUNK_BYTES));
    at += CHUNK_BYTES;
    if (at >= utf8.length && !parser.errored) await new Promise((done) => parser.end(done));
    if (blanks + parser.info.empty_lines > MAX_BLANK_ROWS) {
      throw tooLarge(MAX_BLANK_ROWS, "blank rows");
    }
    await setImmediate();
  }
  if (parser.errored && records.length < limit) throw malformed(parser.errored, nextLine());
  return records.slice(0, limit);
}

/** The file up to and with the line end of its last filled row. */
export function withoutBlankTail(utf8: Buffer): Buffer {
  let end = utf8.length;
  for (let at = end - 1; at >= 0 && IS_BLANK[utf8[at] ?? 0]; at--) {
    if (utf8[at] === LINE_FEED) end = at + 1;
  }
  return utf8.subarray(0, end);
}

/** Judged by the last line end, since an export ends with one that is outside any cell. */
function hasForeignLineEnds(utf8: Buffer): boolean {
  const carriageReturn = utf8.lastIndexOf("\r");
  return carriageReturn >= 0 && carriageReturn >= utf8.lastIndexOf("\n") - 1;
}

function malformed(error: Error, line: number): KithError {
  const causes: Record<string, string> = {
    CSV_QUOTE_NOT_CLOSED: "opens a quotation mark that is never closed",
    CSV_MAX_RECORD_SIZE: `is over the limit of ${MAX_ROW_BYTES / 1000} kB, or leaves a quote open`,
  };
  const cause = causes[(error as CsvError).code] ?? "has text after a closing quotation mark";
  return new KithError(422, "import_malformed", `The row on line ${line} ${cause}`, {
    cause: error,
  });
}
