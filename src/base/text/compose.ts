import { LINK_ATTRIBUTES } from "./allow-list.js";
import { type Entity, scanEntities } from "./entities.js";
import { truncate } from "./excerpt.js";
import type { Handle } from "./handle.js";
import { escapeHtml } from "./html.js";
import { hashtagKey, hashtagName, lengthOf } from "./words.js";

/** Where mentions and hashtags lead. Those that lead nowhere stay plain text. */
export interface Links {
  mention?(handle: Handle): { url: string; username: string } | undefined;
  /** `name` is normalised. */
  hashtagUrl?(name: string): string;
}

export const CHARACTERS_PER_URL = 23;
const SHOWN_URL_LENGTH = 30;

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

/** The name of each hashtag once, in order. */
export function findHashtags(text: string): string[] {
  const hashtags = scanEntities(text).filter((entity) => entity.kind === "hashtag");
  return uniqueHashtags(hashtags.map((hashtag) => hashtagName(hashtag.text)));
}

/** Of the spellings of each hashtag, the first. */
export function uniqueHashtags(names: string[]): string[] {
  const seen = new Set<string>();
  return names.filter((name) => seen.size < seen.add(hashtagKey(name)).size);
}

/** Length as Mastodon counts it: in graphemes, with every URL alike and no mention's domain. */
export function countCharacters(text: string): number {
  return lengthOf(scanEntities(text).map(countedText).join(""));
}

function countedText(entity: Entity): string {
  if (entity.kind === "url") return "x".repeat(CHARACTERS_PER_URL);
  return entity.kind === "mention" ? `@${entity.handle.username}` : entity.text;
}

/** Typed text as HTML, in the markup that Mastodon apps recognise. */
export function textToHtml(text: string, links: Links = {}): string {
  const html = lineToHtml(text.replace(/\r\n?/g, "\n").trim(), links);
  if (html === "") return "";
  return `<p>${html.replace(/\n{2,}/g, "</p><p>").replaceAll("\n", "<br />")}</p>`;
}

/** The same, without paragraphs or line breaks. */
export function lineToHtml(text: string, links: Links): string {
  return scanEntities(text)
    .map((entity) => entityToHtml(entity, links))
    .join("");
}

function entityToHtml(entity: Entity, links: Links): string {
  if (entity.kind === "url") return linkToHtml(entity.text);
  if (entity.kind === "hashtag" && links.hashtagUrl) {
    const href = escapeHtml(links.hashtagUrl(hashtagName(entity.text)));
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
