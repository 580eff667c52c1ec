import { BLOCKS, keepAllowed, type OnImage } from "./allow-list.js";
import { storable, truncate, truncateAfter } from "./excerpt.js";
import { fitText } from "./size.js";

export const MAX_HTML_LENGTH = 200_000;
/** The parser's time grows with the square of the number of open tags. */
const MAX_HTML_TAGS = 6000;

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const UNESCAPES = new Map(Object.entries(ESCAPES).map(([plain, entity]) => [entity, plain]));

/** Most posts are only this, which needs no parser: no attribute, and no tag but p and br. */
const PLAIN_PARAGRAPHS =
  /^(?:<p>[^<>&]*(?:(?:<br(?: ?\/)?>|&(?:amp|lt|gt|quot|#39);)[^<>&]*)*<\/p>)+$/;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character] ?? character);
}

/** Reduces anyone's HTML to what Mastodon apps display. What is past the limits is cut off. */
export function sanitizeHtml(html: string, onImage?: OnImage): string {
  const bounded = storable(truncateAfter(truncate(html, MAX_HTML_LENGTH), "<", MAX_HTML_TAGS));
  if (!/[<>&]/.test(bounded)) return bounded;
  if (PLAIN_PARAGRAPHS.test(bounded)) {
    return bounded.replace(/<br\/?>|&quot;|&#39;/g, (markup) => UNESCAPES.get(markup) ?? "<br />");
  }
  return flatten(keepAllowed(keepTextApart(bounded), onImage));
}

/** Sanitised HTML of about that size at most: cut between tags and entities, and closed again. */
export function fitHtml(html: string, bytes: number): string {
  const start = fitText(html, bytes);
  if (start.length === html.length) return html;
  const inTag = start.lastIndexOf("<") > start.lastIndexOf(">");
  const kept = inTag ? start.slice(0, start.lastIndexOf("<")) : start.replace(/&#?\w{0,4}$/, "");
  const closings: string[] = [];
  for (const [, slash, name] of kept.matchAll(/<(\/?)(\w+)/g)) {
    if (slash) closings.pop();
    else if (name !== "br") closings.push(`</${name}>`);
  }
  return `${kept}…${closings.reverse().join("")}`;
}

/** The text that a reader sees, with a blank line between paragraphs. */
export function htmlToText(html: string): string {
  return sanitizedToText(sanitizeHtml(html));
}

/** The same for HTML that has been through `sanitizeHtml`. */
export function sanitizedToText(html: string): string {
  return html
    .replace(/<br \/>\n?|<\/li>\n?/g, "\n")
    .replace(/<\/?(?:p|blockquote|pre|ul|ol)\b[^>]*>/g, "\n\n")
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:amp|lt|gt|quot);/g, (entity) => UNESCAPES.get(entity) ?? entity)
    .replace(/\n\s*\n/g, "\n\n")
    .trim();
}

/** Table cells and inline emoji images lose their tags, but their text must stay readable. */
function keepTextApart(html: string): string {
  return html
    .replace(/<\/t[dh]>/gi, "$& ")
    .replace(/<img\s[^<>]{0,2000}>/gi, (image) => /\salt="(:[\w-]+:)"/.exec(image)?.[1] ?? image);
}

const ENDS_LINE = new RegExp(`</?(?:${BLOCKS.join("|")}|br /)>\\s*$`);
const STARTS_LINE = new RegExp(`^</?(?:${BLOCKS.join("|")}|br)\\b`);

/** Headings become bold paragraphs, and other blocks become lines. */
function flatten(clean: string): string {
  return clean
    .replaceAll("<h1>", "<p><strong>")
    .replaceAll("</h1>", "</strong></p>")
    .replace(/(?:<\/?div>\s*)+/g, (tags: string, at: number, html: string) => {
      const before = html.slice(Math.max(0, at - 20), at);
      const after = html.slice(at + tags.length, at + tags.length + 20);
      const isBroken = !before || !after || ENDS_LINE.test(before) || STARTS_LINE.test(after);
      return isBroken ? "" : "<br />";
    });
}
