// An app's own HTML gets the links that typed text does.

import { Parser } from "htmlparser2";
import type { Links } from "./compose.js";
import { lineToHtml } from "./compose.js";
import { escapeHtml } from "./html.js";

const VERBATIM = new Set([
  "a",
  "code",
  "pre",
  "kbd",
  "samp",
  "script",
  "style",
  "textarea",
  "title",
  "svg",
  "math",
]);

interface Run {
  start: number;
  end: number;
  text: string;
}

/** The text in which mentions and hashtags count. */
export function linkableText(html: string): string {
  return runsOf(html)
    .map(({ text }) => text)
    .join("\n");
}

/** All else stays exactly as it was written. */
export function linkifyHtml(html: string, links: Links): string {
  let [result, at] = ["", 0];
  for (const { start, end, text } of runsOf(html)) {
    const linked = lineToHtml(text, links);
    if (linked === escapeHtml(text)) continue;
    result += html.slice(at, start) + linked;
    at = end;
  }
  return result + html.slice(at);
}

function runsOf(html: string): Run[] {
  const runs: Run[] = [];
  let depth = 0;
  const parser: Parser = new Parser({
    onopentag(name) {
      if (VERBATIM.has(name)) depth++;
    },
    onclosetag(name) {
      if (VERBATIM.has(name)) depth--;
    },
    ontext(text) {
      if (depth > 0) return;
      const [last, start, end] = [runs.at(-1), parser.startIndex, parser.endIndex + 1];
      // Each entity comes by itself.
      if (last?.end === start) Object.assign(last, { end, text: last.text + text });
      else runs.push({ start, end, text });
    },
  });
  parser.end(html);
  return runs;
}
