import { isUtf8 } from "node:buffer";
import { KithError } from "../errors.js";

const OTHER_FORMATS = ["PK\x03\x04", "\xD0\xCF\x11\xE0", "\x1F\x8B", "%PDF-", "{\\rtf"];
const UTF8_MARK = "\xEF\xBB\xBF";
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/;
/** Unassigned bytes, runs that no Western word has, and capitals or symbols inside a word. */
const NOT_WINDOWS_1252 =
  /[\x81\x83\x8D\x8F\x90\x9D]|[\xC0-\xFF]{4}|[\x80-\xFF]{6}|[a-z][\x82\x84\x86-\x8C\x8E\x9F]/;

/** The text of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = buffer.toString("latin1", 0, 1000);
  if (OTHER_FORMATS.some((mark) => start.startsWith(mark)))
    throw notText("is a workbook, a document or an archive");
  const text = decodeUtf16(buffer, start) ?? decodeBytes(buffer, start);
  if (text.includes("\0")) throw notText("is not text");
  // DOS tools end a file with Ctrl-Z.
  return text.endsWith("\n\x1A") ? text.slice(0, -1) : text;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) count++;
  return count;
}

function decodeUtf16(buffer: Buffer, start: string): string | undefined {
  const encoding = utf16Of(start);
  try {
    return encoding && new TextDecoder(encoding, { fatal: true }).decode(buffer);
  } catch {
    throw notText("is not text, or is damaged UTF-16");
  }
}

/** Without a byte-order mark, the zero half of each ASCII character tells the order. */
function utf16Of(start: string): string | undefined {
  if (start.startsWith("\xFF\xFE")) return "utf-16le";
  if (start.startsWith("\xFE\xFF")) return "utf-16be";
  const ascii = /(?:[ -~]\0){4}/.exec(start);
  if (!ascii) return undefined;
  return ascii.index % 2 === 0 ? "utf-16le" : "utf-16be";
}

function decodeBytes(buffer: Buffer, start: string): string {
  if (isUtf8(buffer)) return buffer.toString("utf8", start.startsWith(UTF8_MARK) ? 3 : 0);
  if (buffer.includes(0)) throw notText("is not text");
  const raw = buffer.toString("latin1");
  const doubt = UTF8_SEQUENCE.test(raw)
    ? buffer.toString("utf8").split("\uFFFD", 1)[0]
    : NOT_WINDOWS_1252.test(raw) && raw.split(NOT_WINDOWS_1252, 1)[0];
  if (typeof doubt === "string") {
    throw notText(`has an unknown or mixed encoding, from line ${countLineEnds(doubt) + 1}`);
  }
  // Unless it streams, Node 20 decodes this as Latin-1, which loses the euro sign and curly quotes.
  return new TextDecoder("windows-1252").decode(buffer, { stream: true });
}

function notText(cause: string): KithError {
  return new KithError(422, "import_not_text", `The file ${cause}. Save it as CSV in UTF-8`);
}
