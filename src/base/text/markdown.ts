import { createRequire } from "node:module";
import type * as Marked from "marked";
import type { OnImage } from "./allow-list.js";
import { textToHtml } from "./compose.js";
import { sanitizeHtml } from "./html.js";

// The parser backtracks and recurses on markup, so text past these limits is shown as it is.
const MAX_MARKDOWN_LENGTH = 12_000;
const MAX_MARKDOWN_MARKS = 400;
/** Short rows are filled up to the header's width. */
const MAX_TABLE_CELLS = 5000;
/** From each character of a word, the parser reads to its end in search of an email address. */
const LONG_WORD = /(?<![!-~])[!-~]{2000}/;
/** Each level of list or quote reads all the lines under it again. */
const DEEP_NESTING = /(?:(?:[-+*]|\d[.)])[ \t]{1,4}\d{0,8}|>[ \t]{0,4}){8}/;

let marked: typeof Marked | undefined;

/** Sanitised HTML. */
export function markdownToHtml(markdown: string, onImage?: OnImage): string {
  if (isTooCostly(markdown)) return sanitizeHtml(textToHtml(markdown));
  marked ??= createRequire(import.meta.url)("marked") as typeof Marked;
  return sanitizeHtml(marked.parse(markdown, { async: false, breaks: true }), onImage).trim();
}

function isTooCostly(markdown: string): boolean {
  if (markdown.length > MAX_MARKDOWN_LENGTH || DEEP_NESTING.test(markdown)) return true;
  if (LONG_WORD.test(markdown) || tableCells(markdown) > MAX_TABLE_CELLS) return true;
  const marks = markdown.match(/[*_~`[(<>!]|[-+.)][ \t]|\s{20}/g) ?? [];
  return marks.length > MAX_MARKDOWN_MARKS;
}

/** At most: any line is taken for a row as wide as the widest before it, until an empty line. */
function tableCells(markdown: string): number {
  let [cells, width] = [0, 0];
  for (const line of markdown.split(/\r\n?|\n/)) {
    width = line === "" ? 0 : Math.max(width, line.split("|").length - 1);
    cells += width;
  }
  return cells;
}
