import { createRequire } from "node:module";
import type * as Marked from "marked";
import { textToHtml } from "./compose.js";
import { sanitizeHtml } from "./html.js";

// The parser backtracks and recurses on markup, so text past these limits is shown as it is.
const MAX_MARKDOWN_LENGTH = 12_000;
const MAX_MARKDOWN_MARKS = 400;
/** Each level of list or quote reads all the lines under it again. */
const DEEP_NESTING = /(?:(?:[-+*]|\d[.)])[ \t]{1,4}\d{0,8}|>[ \t]{0,4}){8}/;

let marked: typeof Marked | undefined;

/** Sanitised HTML. */
export function markdownToHtml(markdown: string): string {
  if (isTooCostly(markdown)) return sanitizeHtml(textToHtml(markdown));
  marked ??= createRequire(import.meta.url)("marked") as typeof Marked;
  return sanitizeHtml(marked.parse(markdown, { async: false, breaks: true })).trim();
}

function isTooCostly(markdown: string): boolean {
  if (markdown.length > MAX_MARKDOWN_LENGTH || DEEP_NESTING.test(markdown)) return true;
  const marks = markdown.match(/[*_~`[(<>!]|[-+.)][ \t]|\s{20}/g) ?? [];
  return marks.length > MAX_MARKDOWN_MARKS;
}
