import { isoTime } from "../../base/clock.js";
import type { JsonObject } from "../../base/json.js";
import type { OnImage } from "../../base/text/allow-list.js";
import { linkToHtml, textToHtml } from "../../base/text/compose.js";
import { parseUrl } from "../../base/text/domain.js";
import { storable, truncate, truncateAfter } from "../../base/text/excerpt.js";
import {
  escapeHtml,
  MAX_HTML_LENGTH,
  sanitizedToText,
  sanitizeHtml,
} from "../../base/text/html.js";
import { markdownToHtml } from "../../base/text/markdown.js";
import { quotedIds } from "./consent.js";
import { MAX_LIST_LENGTH, mediaTypeOf, naturalTextOf, plainTextOf } from "./fields.js";
import { booleanOf, hasType, objectOf, timeOf } from "./values.js";
import { MAX_WARNING_LENGTH, warningOf } from "./warning.js";

export const MAX_TITLE_LENGTH = 500;
/** More than fit among the tags that HTML may have. */
const MAX_TYPED_LINKS = 1000;

export interface Content {
  /** Sanitised. */
  html: string;
  /** Plain text; empty when there is none. */
  contentWarning: string;
}

/** Everything that a post says, as one piece of HTML that an app made for Notes can show. */
export function readContent(
  post: JsonObject,
  url: string,
  attachedLinks: string[],
  onImage: OnImage,
): Content {
  const isNote = hasType(post, "Note", "Question", "ChatMessage", "Comment", "GeneratedNote");
  const content = naturalTextOf(post, "content") ?? "";
  const name = plainTextOf(naturalTextOf(post, "name"), MAX_TITLE_LENGTH);
  const summary = naturalTextOf(post, "summary") ?? "";
  const summaryText = summary && warningOf(post, truncate(summary, 10 * MAX_WARNING_LENGTH));

  // On anything but a Note, the summary is an excerpt or a title, unless it comes with the flag.
  const repeatsTitle = summaryText === name;
  const warns = !repeatsTitle && (isNote || (booleanOf(post.sensitive) && content !== ""));
  const excerpt = warns || repeatsTitle ? "" : summary;
  const body = richTextOf(content || excerpt, content && mediaTypeOf(post), onImage);

  let linked: Set<string> | undefined;
  const isNew = (link: string): boolean => {
    linked ??= linksIn(body);
    return !linked.has(comparable(link));
  };
  const links = new Set(isNote ? attachedLinks : [...attachedLinks, url]);
  // A quote that the author marked up may link to the post's page, and so not to its id.
  const quotes = body.includes('class="quote-inline"') ? [] : quotedIds(post);
  const before = [name && `<strong>${escapeHtml(name)}</strong>`, occasionOf(post)];
  const after = [...links].filter(isNew).map(linkToHtml);
  const unlinked = quotes.filter((id) => isNew(id) && !links.has(id));
  // Apps that show the one quoted post hide its link by this class.
  const quoteLines = unlinked.map((id) =>
    quotes.length > 1 ? `<p>RE: ${linkToHtml(id)}</p>` : quoteLine(id),
  );
  return {
    html: surround(body, before, after, quoteLines.join("")),
    contentWarning: warns ? summaryText : "",
  };
}

/** What stands for a quote where it is not shown. */
export function quoteLine(url: string): string {
  return `<p class="quote-inline">RE: ${linkToHtml(url)}</p>`;
}

/** Sanitised HTML from text of the given media type, which by default is HTML. */
export function richTextOf(source: string, mediaType?: string, onImage?: OnImage): string {
  const text = storable(truncate(source, MAX_HTML_LENGTH)).trim();
  if (mediaType === "text/markdown") return markdownToHtml(text, onImage);
  if (mediaType === "text/plain") {
    return sanitizeHtml(textToHtml(truncateAfter(text, "://", MAX_TYPED_LINKS)));
  }
  // Whoever sends no tags at all means their line breaks.
  return sanitizeHtml(/<[a-z]/i.test(text) ? text : text.replace(/\r?\n/g, "<br />"), onImage);
}

function linksIn(html: string): Set<string> {
  const links = [...html.matchAll(/href="([^"]*)"/g)].slice(0, MAX_LIST_LENGTH);
  return new Set(links.map(([, href = ""]) => comparable(sanitizedToText(href))));
}

/** Mastodon attaches the link that it previews, spelled its own way. */
function comparable(link: string): string {
  const url = (parseUrl(link)?.href ?? link).replace(/[?#]$/, "");
  return url.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** When and where an Event is. */
function occasionOf(post: JsonObject): string | undefined {
  if (!hasType(post, "Event")) return undefined;
  const start = timeOf(post.startTime);
  const when = start === undefined ? "" : `${isoTime(start).slice(0, 16).replace("T", " ")} UTC`;
  const where = plainTextOf(objectOf(post.location)?.name, MAX_TITLE_LENGTH);
  return escapeHtml([when, where].filter(Boolean).join(", "));
}

function surround(
  body: string,
  before: (string | undefined)[],
  after: string[],
  end: string,
): string {
  const paragraphs = (lines: (string | undefined)[]): string =>
    lines.map((line) => (line ? `<p>${line}</p>` : "")).join("");
  const [head, foot] = [paragraphs(before), paragraphs(after) + end];
  const needsParagraph = (head || foot) && !/<(?:p|ul|ol|pre|blockquote)\b/.test(body);
  return head + (needsParagraph ? paragraphs([body]) : body) + foot;
}
