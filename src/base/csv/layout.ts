// Works out how a file is laid out: its delimiter, its header, and whether it is of the asked type.
import { KithError } from "../errors.js";
import { quoted } from "../text/excerpt.js";
import { BAR_MARK, isBoolean } from "./cells.js";
import {
  ADDED_COLUMNS,
  COLUMNS,
  type Field,
  FORMATS,
  fieldsOf,
  IMPORT_TYPES,
  type ImportType,
} from "./formats.js";
import { SAMPLE_ROWS } from "./limits.js";
import { type CsvRecord, readRecords } from "./records.js";
import { readReference } from "./references.js";

export interface Layout {
  /** The field in each column; undefined for a column that is not read. */
  columns: (Field | undefined)[];
  /** The header has columns that only this type has. */
  namesType: boolean;
  /** The records that hold data. */
  body: CsvRecord[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const KEY_FIELDS: (Field | undefined)[] = ["address", "domain", "barredDomain", "url"];

const FIELD_BY_TITLE = new Map(
  Object.entries(COLUMNS).flatMap(([field, { title, aliases = [] }]) =>
    [title, ...aliases].map((name) => [fold(name), field as Field] as const),
  ),
);

/** The one that brings out a header, or else the most cells that mean something. */
export async function findDelimiter(utf8: Buffer): Promise<string> {
  let best = { delimiter: ",", score: 0 };
  let fault: unknown;
  for (const delimiter of DELIMITERS) {
    try {
      const sample = await readRecords(utf8, delimiter, SAMPLE_ROWS);
      const header = findHeader(sample);
      if (header && header.cells.filter(fieldOf).length > 1) return delimiter;
      const score = sample.flatMap(({ cells }) => cells.filter(isWholeValue)).length;
      if (score > best.score) best = { delimiter, score };
    } catch (error) {
      if (!(error instanceof KithError && error.code === "import_malformed")) throw error;
      fault ??= error;
    }
  }
  // Broken quoting goes unnoticed with the wrong delimiter, which must not win for that reason.
  if (fault && best.score === 0) throw fault;
  return best.delimiter;
}

export function findLayout(type: ImportType, records: CsvRecord[]): Layout {
  const header = findHeader(records.slice(0, SAMPLE_ROWS));
  const columns = header
    ? columnsOf(type, header)
    : fieldsOf(type).filter((field) => !(field in ADDED_COLUMNS));
  const keyAt = columns.indexOf(FORMATS[type].key);
  const first = header ? records.indexOf(header) + 1 : records.findIndex((it) => !isTitle(it));
  // Files that were joined repeat their header.
  const isRepeat = ({ cells }: CsvRecord): boolean =>
    cells[keyAt] === header?.cells[keyAt] && cells.join() === header?.cells.join();
  const isComment = ({ cells }: CsvRecord): boolean =>
    /^(?:#|```)/.test(cells[0] ?? "") && (keyAt === 0 || !cells[keyAt]);
  const body =
    first < 0 ? [] : records.slice(first).filter((it) => !isRepeat(it) && !isComment(it));
  if (header) return { columns, namesType: columns.filter(Boolean).length > 1, body };
  const hasOptions = FORMATS[type].key === "address" && type !== "notes";
  return {
    columns,
    namesType: false,
    body: hasOptions ? body.map((it) => withOptions(it, keyAt)) : body,
  };
}

function withOptions({ line, cells }: CsvRecord, keyAt: number): CsvRecord {
  const isOption = (cell: string, at: number): boolean =>
    at > keyAt && /^[a-z]\w*=\w*$/i.test(cell);
  return {
    line,
    cells: cells.filter((cell, at) => !isOption(cell, at)),
    options: cells.filter(isOption),
  };
}

export function wrongType(type: ImportType, evidence: string): KithError {
  return new KithError(422, "import_wrong_type", `This is not a ${type} file: ${evidence}`);
}

/** Only titles may come before it. */
function findHeader(sample: CsvRecord[]): CsvRecord | undefined {
  for (const record of sample) {
    if (record.cells.some(readReference)) return undefined;
    if (record.cells.some((cell) => KEY_FIELDS.includes(fieldOf(cell)))) return record;
  }
  return undefined;
}

function columnsOf(type: ImportType, { line, cells }: CsvRecord): Layout["columns"] {
  const fields = fieldsOf(type);
  const { key } = FORMATS[type];
  const found = cells.map(fieldOf);
  const own = found.map((field) => fields.find((it) => it === field));
  const twice = own.find((field, at) => field && own.indexOf(field) !== at);
  if (twice) {
    const message = `The header on line ${line} has two columns for "${COLUMNS[twice].title}"`;
    throw new KithError(422, "import_malformed", message);
  }
  if (!own.includes(key)) {
    throw wrongType(type, `the header on line ${line} has no column "${COLUMNS[key].title}"`);
  }
  // The types that list accounts differ only in their other columns. An admin's domain rules pass
  // as a user's domain blocks, as they do on Mastodon.
  if (key === "address" && own.filter(Boolean).length === 1) {
    const at = found.findIndex((field) => field !== key && accountTypeWith(field));
    const evidence = `the column ${quoted(cells[at] ?? "")} on line ${line}`;
    if (at >= 0) throw wrongType(type, `${evidence} belongs to ${accountTypeWith(found[at])}`);
  }
  return own;
}

function accountTypeWith(field: Field | undefined): ImportType | undefined {
  return IMPORT_TYPES.find(
    (type) => field && FORMATS[type].key === "address" && fieldsOf(type).includes(field),
  );
}

/** A phrase. A lone word may be a mistyped entry, so it gets a row and a reason. */
function isTitle({ cells }: CsvRecord): boolean {
  const [first = "", ...others] = cells.filter(Boolean);
  if (first.startsWith(BAR_MARK)) return false;
  const isPhrase = /\S\s+\S|^sep=|:$/.test(first) && !/^\S*[@/.]\S/.test(first);
  return isPhrase && !others.some((cell) => cell.includes("@") || readReference(cell));
}

function isWholeValue(cell: string): boolean {
  return !/[,;\t|]/.test(cell) && (isBoolean(cell) || readReference(cell) !== undefined);
}

export function fieldOf(title: string): Field | undefined {
  return FIELD_BY_TITLE.get(fold(title));
}

function fold(title: string): string {
  return title.toLowerCase().replace(/[\s#_-]/g, "");
}
