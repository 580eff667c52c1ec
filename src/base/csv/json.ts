// Servers publish their domain blocks as JSON. Such a list is read as if it were a table.
import { KithError } from "../errors.js";
import type { Json, JsonObject } from "../json.js";
import { isJsonObject } from "../json.js";
import { truncate } from "../text/excerpt.js";
import { shapeOfJson } from "../text/json-shape.js";
import type { Severity } from "./cells.js";
import type { Field, ImportType } from "./formats.js";
import { FORMATS, fieldsOf } from "./formats.js";
import type { Layout } from "./layout.js";
import { fieldOf, wrongType } from "./layout.js";
import { MAX_IMPORT_ROWS, tooLarge } from "./limits.js";

const STARTS_AS_JSON = /^\s*(?:\[\s*[[\]{"]|\{\s*["}])/;
const MAX_VALUES = 1_500_000;
const MAX_DEPTH = 8;
/** Where Misskey keeps bare domains, and what they mean there. */
const SEVERITY_BY_KEY = new Map<string, Severity>([
  ["blockedHosts", "suspend"],
  ["silencedHosts", "silence"],
]);

/** Undefined unless the text is JSON. A record's `line` is its place in the list. */
export function readJsonLayout(type: ImportType, text: string): Layout | undefined {
  if (!STARTS_AS_JSON.test(text)) return undefined;
  const listsDomains = FORMATS[type].key === "domain";
  const { depth, values } = shapeOfJson(text);
  if (values > MAX_VALUES || depth > MAX_DEPTH) {
    if (!listsDomains) return undefined;
    throw notReadable(
      `is over the limit of ${MAX_VALUES.toLocaleString("en-US")} values, ${MAX_DEPTH} deep`,
    );
  }
  let document: Json;
  try {
    document = JSON.parse(text);
  } catch (cause) {
    // A list's name or a note may start with a bracket.
    if (!listsDomains) return undefined;
    throw notReadable(`is broken: ${truncate((cause as Error).message, 120)}`);
  }
  if (!listsDomains) throw wrongType(type, "it is JSON, and only lists of domains may be");
  const entries = entriesIn(document);
  if (entries.length > MAX_IMPORT_ROWS) throw tooLarge(MAX_IMPORT_ROWS, "rows");
  const columns = [...fieldsOf(type)];
  const body = entries.map((entry, at) => ({ line: at + 1, cells: cellsOf(entry, columns) }));
  return { columns, namesType: true, body };
}

function entriesIn(document: Json): Json[] {
  if (Array.isArray(document)) return document;
  const lists = Object.entries(isJsonObject(document) ? document : {}).flatMap(([key, list]) => {
    const severity = SEVERITY_BY_KEY.get(key);
    if (!Array.isArray(list)) return [];
    if (severity) return [list.map((domain) => ({ domain, severity }))];
    return /^(?:domain_?)?blocks$|^domains$/i.test(key) ? [list] : [];
  });
  // Of two entries for one domain the first counts, so blocks go first.
  const isLimit = (entry: Json): number =>
    Number(isJsonObject(entry) && entry.severity === "silence");
  if (lists.length > 0) return lists.flat().sort((a, b) => isLimit(a) - isLimit(b));
  throw notReadable('is not a list of domains, like [{"domain": "example.org"}]');
}

function cellsOf(entry: Json, columns: Field[]): string[] {
  const given: JsonObject = isJsonObject(entry) ? entry : { domain: entry };
  const cells = new Map<Field | undefined, string>();
  // GoToSocial says by a date what a block is, and lists what it allows in the same shape.
  if (given.silenced_at && !given.suspended_at) cells.set("severity", "silence");
  if (given.permission_type === "allow") cells.set("severity", "noop");
  for (const [title, value] of Object.entries(given)) {
    if (value === null || value === undefined || value === "") continue;
    cells.set(fieldOf(title), typeof value === "string" ? value.trim() : JSON.stringify(value));
  }
  return columns.map((field) => cells.get(field) ?? "");
}

function notReadable(cause: string): KithError {
  return new KithError(422, "import_malformed", `The file is JSON that ${cause}`);
}
