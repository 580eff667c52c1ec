import { LINK_ATTRIBUTES } from "./allow-list.js";
import { type Entity, MAX_HASHTAG_LENGTH, scanEntities } from "./entities.js";
import { truncate } from "./excerpt.js";
import type { Handle } from "./handle.js";
import { escapeHtml } from "./html.js";
import { normalizeText } from "./unicode.js";

/** Where mentions and hashtags lead. Those that lead nowhere stay plain text. */
export interface Links {
  mention?(handle: Handle): { url: string; username: string } | undefined;
  /** `name` is normalised. */
  hashtagUrl?(name: string): string;
}

export const CHARACTERS_PER_URL = 23;
const SHOWN_URL_LENGTH = 30;
/** Intl.Segmenter copies its whole input for each segment, so it gets a little at a time. */
const SEGMENTER_WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** Each mentioned account once, in order. */
export function findMentions(text: string): Handle[] {
  const handles = new Map<string, Handle>();
  for (const entity of scanEntities(text)) {
    if (entity.kind !== "mention") continue;
    const key = `${entity.handle.username.toLowerCase()}@${entity.handle.domain ?? ""}`;
    if (!handles.has(key)) handles.set(key, entity.handle);
  }
  return [...handles.values()];
}

/** What is typed like the mention of an address, and is none. */
export function findFaultyMentions(text: string): string[] {
  const faulty = scanEntities(text).filter(({ kind }) => kind === "faulty mention");
  return [...new Set(faulty.map((entity) => entity.text))];
}

/** Each hashtag once, normalised, in order. */
export function findHashtags(text: string): string[] {
  const hashtags = scanEntities(text).filter((entity) => entity.kind === "hashtag");
  return [...new Set(hashtags.map((hashtag) => normalizeHashtag(hashtag.text)))];
}

/** The form in which hashtags are compared: lower case, no `#`. Empty when nothing is left. */
export function normalizeHashtag(name: string): string {
  const folded = normalizeText(name, "NFKC").toLowerCase();
  return truncate(folded.replace(/[^\p{L}\p{M}\p{N}_·・\u200C]/gu, ""), MAX_HASHTAG_LENGTH);
}

/** Length as Mastodon counts it: in graphemes, with every URL alike and no mention's domain. */
export function countCharacters(text: string): number {
  return countGraphemes(scanEntities(text).map(countedText).join(""));
}

function countedText(entity: Entity): string {
  if (entity.kind === "url") return "x".repeat(CHARACTERS_PER_URL);
  return entity.kind === "mention" ? `@${entity.handle.username}` : entity.text;
}

function countGraphemes(text: string): number {
  if (/^[\n -~]*$/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  for (let at = 0; at < text.length; ) {
    const window = truncate(text.slice(at, at + SEGMENTER_WINDOW + 1), SEGMENTER_WINDOW);
    const starts = Array.from(segmenter.segment(window), (segment) => segment.index);
    // The last grapheme may go on in the next window, so it is counted there.
    const isCut = at + window.length < text.length && starts.length > 1;
    at += (isCut && starts.pop()) || window.length;
    count += starts.length;
  }
  return count;
}

/** Typed text as HTML, in the markup that Mastodon apps recognise. */
export function textToHtml(text: string, links: Links = {}): string {
  const entities = scanEntities(text.replace(/\r\n?/g, "\n").trim());
  const html = entities.map((entity) => entityToHtml(entity, links)).join("");
  if (html === "") return "";
  return `<p>${html.replace(/\n{2,}/g, "</p><p>").replaceAll("\n", "<br />")}</p>`;
}

function entityToHtml(entity: Entity, links: Links): string {
  if (entity.kind === "url") return linkToHtml(entity.text);
  if (entity.kind === "hashtag" && links.hashtagUrl) {
    const href = escapeHtml(links.hashtagUrl(normalizeHashtag(entity.text)));
    const name = escapeHtml(entity.text.slice(1));
    return `<a href="${href}" class="mention hashtag" rel="tag">#<span>${name}</span></a>`;
  }
  const account = entity.kind === "mention" && links.mention?.(entity.handle);
  if (!account) return escapeHtml(entity.text);
  const name = `@<span>${escapeHtml(account.username)}</span>`;
  const link = `<a href="${escapeHtml(account.url)}" class="u-url mention">${name}</a>`;
  return `<span class="h-card" translate="no">${link}</span>`;
}

/** A link to an HTTP URL that shows its start, yet copies whole. */
export function linkToHtml(url: string): string {
  const [prefix = ""] = /^https?:\/\/(?:www\.)?/i.exec(url) ?? [];
  const shown = truncate(url.slice(prefix.length), SHOWN_URL_LENGTH);
  const rest = url.slice(prefix.length + shown.length);
  const { rel, target } = LINK_ATTRIBUTES;
  return (
    `<a href="${escapeHtml(url)}" target="${target}" rel="${rel}" translate="no">` +
    `<span class="invisible">${prefix}</span>` +
    `<span class="${rest ? "ellipsis" : ""}">${escapeHtml(shown)}</span>` +
    `<span class="invisible">${escapeHtml(rest)}</span></a>`
  );
}
