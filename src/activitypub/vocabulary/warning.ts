// A content warning travels in `summary`. Mastodon and snac show that as text, and GoToSocial as HTML.
import type { JsonObject } from "../../base/json.js";
import { escapeHtml, htmlToText } from "../../base/text/html.js";
import { plainTextOf } from "./fields.js";
import { hasType } from "./values.js";

export const MAX_WARNING_LENGTH = 2000;

/** It shows as nothing, and keeps the `<` or `&` before it from starting a tag or an entity. */
const WORD_JOINER = "\u2060";
const LOOKS_LIKE_HTML = /<\/(?:p|span|a|b|i|em|strong|div)>|<br\b|&(?:#x?[\da-f]+|[a-z]+);/i;
const ENTITIES = /&(?:amp|lt|gt|quot|#39);/g;

/** The text of a post's summary, whichever way its server meant it. */
export function warningOf(post: JsonObject, summary: string): string {
  // Mastodon and snac send it as typed, and each gives its Notes a property that tells them.
  const typed = hasType(post, "Note", "Question") && Boolean(post.atomUri ?? post.sourceContent);
  const text = !typed && LOOKS_LIKE_HTML.test(summary) ? htmlToText(summary) : summary;
  return plainTextOf(text.replace(/([<&])\u2060/g, "$1"), MAX_WARNING_LENGTH) ?? "";
}

/** Escaped text in a form that reads the same as text and as HTML. Other HTML stays as it is. */
export function unambiguousSummary(html: string): string {
  if (html.length > 10 * MAX_WARNING_LENGTH) return html;
  const text = html.replace(ENTITIES, (entity) => htmlToText(entity));
  if (escapeHtml(text) !== html) return html;
  return text.replace(/<(?=[a-z/!?\u2060])|&[#\w]+;?|&(?=\u2060)/gi, (start) =>
    isPlainWord(start) ? start : start.charAt(0) + WORD_JOINER + start.slice(1),
  );
}

/** As in "Q&A". HTML knows a few entities, such as `&copy`, even without their semicolon. */
function isPlainWord(start: string): boolean {
  return /^&\w+$/.test(start) && htmlToText(start) === start;
}
