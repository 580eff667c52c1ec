import { createRequire } from "node:module";
import type Sanitizer from "sanitize-html";
import { storable, truncate } from "./excerpt.js";

export const MAX_HTML_LENGTH = 200_000;
/** The parser's time grows with the square of the number of open tags. */
export const MAX_HTML_TAGS = 6000;
const MAX_HTML_DEPTH = 32;

export const LINK_ATTRIBUTES = { rel: "nofollow noopener noreferrer", target: "_blank" };
const LINK_SCHEMES = "http https dat dweb gemini gopher ipfs ipns magnet ssb xmpp".split(" ");
const ABSOLUTE_LINK = new RegExp(`^(?:https?://|(?!http)(?:${LINK_SCHEMES.join("|")}):)`, "i");
const CLASSES = "h-* p-* u-* dt-* e-* mention hashtag ellipsis invisible quote-inline".split(" ");
const BLOCKS = "p blockquote pre ul ol li".split(" ");
const INLINES = "a span br b strong i em u s del code sub sup ruby rt rp".split(" ");
const OTHER_BLOCKS = "article caption dd dt figcaption hr section summary tr".split(" ");

const OPTIONS: Sanitizer.IOptions = {
  // h1 and div only mark headings and other blocks until `flatten` rewrites them.
  allowedTags: [...BLOCKS, ...INLINES, "h1", "div"],
  allowedAttributes: { a: ["href", "rel", "target"], ol: ["start", "reversed"], li: ["value"] },
  allowedClasses: { a: CLASSES, span: CLASSES, p: ["quote-inline"] },
  allowedSchemes: LINK_SCHEMES,
  nestingLimit: MAX_HTML_DEPTH,
  parseStyleAttributes: false,
  transformTags: {
    ...Object.fromEntries(["h2", "h3", "h4", "h5", "h6"].map((tag) => [tag, "h1"])),
    ...Object.fromEntries(OTHER_BLOCKS.map((tag) => [tag, "div"])),
    a: keepAbsoluteLink,
  },
};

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

let sanitizer: typeof Sanitizer | undefined;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character] ?? character);
}

/** Reduces anyone's HTML to what Mastodon apps display. What is past the limits is cut off. */
export function sanitizeHtml(html: string): string {
  const bounded = storable(withinLimits(html));
  if (!/[<>&]/.test(bounded)) return bounded;
  if (PLAIN_PARAGRAPHS.test(bounded)) {
    return bounded.replace(/<br\/?>|&quot;|&#39;/g, (markup) => UNESCAPES.get(markup) ?? "<br />");
  }
  sanitizer ??= createRequire(import.meta.url)("sanitize-html") as typeof Sanitizer;
  return flatten(sanitizer(keepTextApart(bounded), OPTIONS));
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

function withinLimits(html: string): string {
  const text = truncate(html, MAX_HTML_LENGTH);
  let tags = 0;
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at + 1)) {
    if (++tags > MAX_HTML_TAGS) return text.slice(0, at);
  }
  return text;
}

/** Table cells and inline emoji images lose their tags, but their text must stay readable. */
function keepTextApart(html: string): string {
  return html
    .replace(/<\/t[dh]>/gi, "$& ")
    .replace(/<img\s[^<>]{0,2000}>/gi, (image) => /\salt="(:[\w-]+:)"/.exec(image)?.[1] ?? image);
}

/** A relative link would point at this server. */
function keepAbsoluteLink(tagName: string, attributes: Sanitizer.Attributes): Sanitizer.Tag {
  const href = attributes.href?.trim() ?? "";
  if (!ABSOLUTE_LINK.test(href)) return { tagName: "span", attribs: {} };
  return { tagName, attribs: { ...attributes, href, ...LINK_ATTRIBUTES } };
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
