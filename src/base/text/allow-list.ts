// The parser only says what it read. Every tag that comes out is written here from these lists, and
// all text is escaped, so a browser that would read the input otherwise has nothing to find.
import { createRequire } from "node:module";
import type * as HtmlParser from "htmlparser2";

const MAX_DEPTH = 32;

export const LINK_ATTRIBUTES = { rel: "nofollow noopener noreferrer", target: "_blank" };
export const BLOCKS: string[] = "p blockquote pre ul ol li".split(" ");
const INLINES = "a span br b strong i em u s del code sub sup ruby rt rp".split(" ");
const OTHER_BLOCKS = "div article caption dd dt figcaption hr section summary tr".split(" ");
const TAGS = new Map<string, string>([
  ...[...BLOCKS, ...INLINES].map((tag) => [tag, tag] as const),
  ...Object.entries({ strike: "s", ins: "u", kbd: "code", samp: "code", tt: "code" }),
  ...["h1", "h2", "h3", "h4", "h5", "h6"].map((tag) => [tag, "h1"] as const),
  ...OTHER_BLOCKS.map((tag) => [tag, "div"] as const),
]);
/** What is inside these is not for reading. */
const UNREAD = new Set("script style textarea option xmp".split(" "));
/** The parser would take all that follows one of these for text. */
const RAW_TEXT = /<(\/?)(?=(?:iframe|noembed|noframes|plaintext)\b)/gi;

const ATTRIBUTES = new Map([
  ["a", ["href", "rel", "target", "class"]],
  ["span", ["class"]],
  ["p", ["class"]],
  ["ol", ["start", "reversed"]],
  ["li", ["value"]],
]);
const CLASS = /^(?:(?:h|p|u|dt|e)-.*|mention|hashtag|ellipsis|invisible|quote-inline)$/;
const ABSOLUTE_LINK = /^(?:https?:\/\/|(?:dat|dweb|gemini|gopher|ipfs|ipns|magnet|ssb|xmpp):)/i;

export type Attributes = Record<string, string>;
/** Says what stands in the place of an `img`: text, a link, or nothing. */
export type OnImage = (attributes: Attributes) => { text: string; href?: string } | undefined;

let parser: typeof HtmlParser | undefined;

/** Balanced markup of allowed tags, in which `h1` marks any heading and `div` any other block. */
export function keepAllowed(html: string, onImage?: OnImage): string {
  parser ??= createRequire(import.meta.url)("htmlparser2") as typeof HtmlParser;
  const closings: string[] = [];
  let [kept, unreadDepth] = ["", 0];
  new parser.Parser({
    onopentag(name, attributes) {
      if (unreadDepth > 0 || UNREAD.has(name)) {
        unreadDepth++;
        return;
      }
      if (name === "img") kept += standIn(onImage?.(attributes), closings);
      const tag = closings.length < MAX_DEPTH ? tagFor(name, closings) : undefined;
      const [opening, closing] = tag ? element(tag, attributes) : ["", ""];
      kept += opening;
      closings.push(closing);
    },
    onclosetag() {
      if (unreadDepth > 0) unreadDepth--;
      else kept += closings.pop() ?? "";
    },
    ontext(text) {
      if (unreadDepth === 0) kept += escapeText(text);
    },
  }).end(html.replace(RAW_TEXT, "<$1x-"));
  return kept + closings.reverse().join("");
}

function standIn(image: ReturnType<OnImage>, closings: string[]): string {
  if (!image) return "";
  const { text, href } = image;
  // Links do not nest.
  if (!href || closings.includes("</a>")) return escapeText(text);
  const [opening, closing] = element("a", { href });
  return opening + escapeText(text) + closing;
}

/** Outside a list, an item would end the one in which a page has put the post. */
function tagFor(name: string, closings: string[]): string | undefined {
  const stray = name === "li" && !/^<\/[uo]l>/.test(closings.findLast(Boolean) ?? "");
  return TAGS.get(stray ? "div" : name);
}

function element(tag: string, attributes: Attributes): [opening: string, closing: string] {
  if (tag === "br") return ["<br />", ""];
  if (tag !== "a") return [`<${tag}${written(tag, attributes)}>`, `</${tag}>`];
  const href = attributes.href?.trim() ?? "";
  // A relative link would point at this server.
  if (!ABSOLUTE_LINK.test(href)) return element("span", {});
  return [`<a${written(tag, { ...attributes, href, ...LINK_ATTRIBUTES })}>`, "</a>"];
}

function written(tag: string, attributes: Attributes): string {
  const allowed = ATTRIBUTES.get(tag) ?? [];
  let text = "";
  for (const name of Object.keys(attributes).filter((each) => allowed.includes(each))) {
    const given = attributes[name] ?? "";
    const value = name === "class" ? classesOf(tag, given) : given;
    if (value) text += ` ${name}="${escapeText(value).replaceAll('"', "&quot;")}"`;
    else if (name === "reversed") text += " reversed";
  }
  return text;
}

function classesOf(tag: string, names: string): string {
  const isAllowed = (name: string): boolean =>
    tag === "p" ? name === "quote-inline" : CLASS.test(name);
  return names.split(/\s+/).filter(isAllowed).join(" ");
}

function escapeText(text: string): string {
  if (!/[&<>]/.test(text)) return text;
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
