import { createRequire } from "node:module";
import type * as Marked from "marked";
import { parseUrl } from "./domain.js";
import { escapeHtml } from "./html.js";

const PROTOCOLS = ["https:", "http:", "mailto:", "xmpp:"];

/**
 * An admin's Markdown as a page's HTML, with its headings and tables. HTML in it is shown as typed,
 * and a picture becomes a link. Its cost is not bounded, so anyone else's is for `markdownToHtml`.
 */
export function documentToHtml(markdown: string, origin: string): string {
  const marked = createRequire(import.meta.url)("marked") as typeof Marked;
  function linked(href: string, html: string): string {
    const url = parseUrl(href.startsWith("/") ? origin + href : href);
    if (!url || !PROTOCOLS.includes(url.protocol)) return html;
    return `<a href="${escapeHtml(url.href)}" rel="noopener noreferrer">${html}</a>`;
  }
  const parser = new marked.Marked({
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: {
      link({ href, tokens }) {
        return linked(href, this.parser.parseInline(tokens));
      },
      image: ({ href, text }) => linked(href, escapeHtml(text || href)),
      checkbox: ({ checked }) => (checked ? "☑ " : "☐ "),
      heading({ depth, tokens }) {
        // The page has its own h1.
        const tag = `h${Math.max(depth, 2)}`;
        return `<${tag}>${this.parser.parseInline(tokens)}</${tag}>\n`;
      },
    },
  });
  return parser.parse(markdown, { async: false }).trim();
}
