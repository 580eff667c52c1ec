import { setImmediate } from "node:timers/promises";
import { KithError } from "../errors.js";
import { quoted, truncate } from "../text/excerpt.js";
import { isBoolean } from "./cells.js";
import { decodeText } from "./decode.js";
import { COLUMNS, type Fields, FORMATS, fieldsOf, type ImportType, type Row } from "./formats.js";
import { readJsonLayout } from "./json.js";
import { findDelimiter, findLayout, type Layout, wrongType } from "./layout.js";
import { MAX_IMPORT_BYTES, MAX_IMPORT_ROWS, SAMPLE_ROWS, tooLarge } from "./limits.js";
import { type CsvRecord, readRecords, withoutBlankTail } from "./records.js";
import { readReference } from "./references.js";

export type ImportRow<Type extends ImportType> = {
  /** The line of the file on which the row starts, from 1. */
  line: number;
  /** The row's account, domain or post: normalised if it is readable, even in an invalid row. */
  address: string;
} & (
  | { status: "valid"; value: Row<Type> }
  | { status: "duplicate"; reason: string }
  | { status: "invalid"; reason: string }
);

/** Elsewhere, a cell past the last column is a sign of another type, or of text that was split. */
const REMARKS_ALLOWED: ImportType[] = ["domain_blocks", "lists"];
const ROWS_PER_TURN = 250;
const MAX_SHOWN_ADDRESS = 255;

/** Every row of the file, in order. At least one is valid, or else it throws a KithError. */
export async function readImport<Type extends ImportType>(
  type: Type,
  bytes: Uint8Array,
): Promise<ImportRow<Type>[]> {
  const layout = await readLayout(type, bytes);
  checkType(type, layout);
  const rows: ImportRow<Type>[] = [];
  const firsts = new Map<string, { line: number; value: Partial<Fields> }>();
  for (const record of layout.body) {
    if (rows.length % ROWS_PER_TURN === 0) await setImmediate();
    const row = readRow(type, layout, record);
    if (row.status !== "valid") {
      rows.push(row);
      continue;
    }
    const identity = identityOf(row.address, row.value);
    const first = firsts.get(identity);
    if (!first) firsts.set(identity, row);
    rows.push(first ? duplicate(row, first) : row);
  }
  if (firsts.size === 0) throw noValidRow(type, rows[0]);
  return rows;
}

async function readLayout(type: ImportType, bytes: Uint8Array): Promise<Layout> {
  if (bytes.length > MAX_IMPORT_BYTES) throw tooLarge(MAX_IMPORT_BYTES / 1024 / 1024, "MB");
  const text = decodeText(bytes);
  const json = readJsonLayout(type, text);
  if (json) return json;
  const utf8 = withoutBlankTail(Buffer.from(text));
  const delimiter = await findDelimiter(utf8);
  const limit = MAX_IMPORT_ROWS + SAMPLE_ROWS + 1;
  const records = await readRecords(utf8, delimiter, limit);
  if (records.length === limit) throw tooLarge(MAX_IMPORT_ROWS, "rows");
  const layout = findLayout(type, records);
  if (layout.body.length > MAX_IMPORT_ROWS) throw tooLarge(MAX_IMPORT_ROWS, "rows");
  return layout;
}

function readRow<Type extends ImportType>(
  type: Type,
  { columns }: Layout,
  { line, cells, options = [] }: CsvRecord,
): ImportRow<Type> {
  const { key } = FORMATS[type];
  const surplus = cells
    .slice(columns.length)
    .filter(REMARKS_ALLOWED.includes(type) ? readReference : Boolean);
  // Someone who types `en, fr` in the last column seldom quotes it.
  const moreLanguages = columns.at(-1) === "languages" ? surplus.splice(0).join() : "";
  const value: Record<string, unknown> = {};
  let reason: string | undefined;
  for (const field of fieldsOf(type)) {
    const cell = cells[columns.indexOf(field)] ?? "";
    try {
      value[field] = COLUMNS[field].read(field === "languages" ? `${cell},${moreLanguages}` : cell);
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      reason ??= `${COLUMNS[field].title}: ${error.message}`;
    }
  }
  if (surplus[0]) {
    reason ??= `${quoted(surplus[0])} is past the last column. Text with a comma needs quotes`;
  }
  // Replies to people whom one does not follow are never at home, which is Misskey's default.
  const [unmet] = options.filter((option) => !/^withReplies=(?:false)?$/i.test(option));
  if (unmet) value.remark = `Kith has no such option as ${quoted(unmet)}`;
  const address = String(
    value[key] ?? truncate(cells[columns.indexOf(key)] ?? "", MAX_SHOWN_ADDRESS),
  );
  return reason
    ? { line, address, status: "invalid", reason }
    : { line, address, status: "valid", value: value as Row<Type> };
}

/** Case matters in a URL, but not in a handle. */
function identityOf(address: string, { list = "" }: Partial<Fields>): string {
  return `${address.includes("/") ? address : address.toLowerCase()} ${list}`;
}

function duplicate(
  row: { line: number; address: string; value: Partial<Fields> },
  first: { line: number; value: Partial<Fields> },
): ImportRow<never> {
  const settings = (value: Partial<Fields>): string => JSON.stringify({ ...value, address: "" });
  const differs = settings(row.value) !== settings(first.value);
  const reason = `Repeats line ${first.line}${differs ? " with other values, which are ignored" : ""}`;
  return { line: row.line, address: row.address, status: "duplicate", reason };
}

/** A few rows that happen to fit must not let another type's file replace a list. */
function checkType(type: ImportType, layout: Layout): void {
  const step = Math.ceil(layout.body.length / ROWS_PER_TURN);
  const sample = layout.body.filter((_, at) => at % step === 0);
  const misfits = sample.flatMap((record) => {
    const row = readRow(type, layout, record);
    const isData = record.cells.slice(0, 2).some(readReference);
    return row.status === "invalid" && isData ? [row] : [];
  });
  if (misfits[0] && misfits.length > sample.length / 2 && !layout.namesType) {
    throw wrongType(type, `most rows do not fit. Line ${misfits[0].line}: ${misfits[0].reason}`);
  }
  // Only a file of follows or of lists has it, and one of follows must not block them all.
  const follow = sample.find(({ cells, options = [] }) =>
    [...cells, ...options].some((cell) => /^withReplies=/.test(cell)),
  );
  if (follow && type !== "following" && type !== "lists" && !layout.namesType)
    throw wrongType(type, `line ${follow.line} has withReplies, which belongs to following`);
  const hasOnlyFlags = sample.every(({ cells }) => isBoolean(cells[1] ?? ""));
  if (type === "notes" && sample[0] && hasOnlyFlags && !layout.namesType) {
    throw wrongType(type, `from line ${sample[0].line} on, it has true or false in place of notes`);
  }
}

function noValidRow(type: ImportType, first: ImportRow<ImportType> | undefined): KithError {
  const cause = first?.status === "invalid" ? `. Line ${first.line}: ${first.reason}` : "";
  return new KithError(422, "import_no_rows", `The file has no valid row of ${type}${cause}`);
}
