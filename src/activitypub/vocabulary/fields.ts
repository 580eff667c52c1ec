// Readers for the values that actors and posts share. What they return is bounded and storable.
import { DAY } from "../../base/clock.js";
import { isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { storable, truncate } from "../../base/text/excerpt.js";
import { countOf, hasType, idOf, isHttpUrl, listOf, objectOf, textOf, timeOf } from "./values.js";

export const MAX_URL_BYTES = 2048;
/** How many entries of a list of tags, links, keys or aliases are read. */
export const MAX_LIST_LENGTH = 200;

export interface Link {
  url: string;
  mediaType?: string;
  width?: number;
  height?: number;
}

export interface Emoji {
  /** Without the colons. */
  shortcode: string;
  url: string;
}

export function entriesOf(value: Json | undefined): Json[] {
  return listOf(Array.isArray(value) ? value.slice(0, MAX_LIST_LENGTH) : value);
}

export function objectsOf(value: Json | undefined): JsonObject[] {
  return entriesOf(value).filter(isJsonObject);
}

/** The value's id, when that is an HTTP URL. */
export function httpIdOf(value: Json | undefined): string | undefined {
  const id = idOf(value);
  return id && Buffer.byteLength(id) <= MAX_URL_BYTES && isHttpUrl(id) ? id : undefined;
}

/** Trimmed text of at most `length` characters; undefined when blank. */
export function plainTextOf(value: Json | undefined, length: number): string | undefined {
  return storable(truncate(textOf(value)?.trim() ?? "", length)) || undefined;
}

/** `name`, `summary` or `content`, or else the first translation in its language map. */
export function naturalTextOf(document: JsonObject, property: string): string | undefined {
  const text = textOf(document[property]);
  if (text?.trim()) return text;
  const translations = objectOf(document[`${property}Map`]) ?? {};
  return Object.keys(translations)
    .slice(0, MAX_LIST_LENGTH)
    .map((language) => textOf(translations[language]))
    .find((translation) => translation?.trim());
}

export function mediaTypeOf(object: JsonObject): string | undefined {
  const [type = ""] = (textOf(object.mediaType) ?? textOf(object.mimeType) ?? "").split(";", 1);
  return /^\s*([\w.+-]{1,50}\/[\w.+-]{1,100})\s*$/.exec(type)?.[1]?.toLowerCase();
}

/** Where URLs, Links, or objects with a `url` lead, leaving out all but HTTP. */
export function linksOf(value: Json | undefined): Link[] {
  const links: Link[] = [];
  for (const entry of entriesOf(value)) {
    if (links.length >= MAX_LIST_LENGTH) break;
    const object = isJsonObject(entry) ? entry : { href: entry };
    const [mediaType, width, height] = [
      mediaTypeOf(object),
      countOf(object.width),
      countOf(object.height),
    ];
    for (const target of entriesOf(object.href ?? object.url ?? object.id)) {
      const link = isJsonObject(target) ? target : { href: target };
      // File names reach URLs with their spaces unescaped.
      const url = httpIdOf((textOf(link.href) ?? idOf(link))?.trim().replaceAll(" ", "%20"));
      if (!url) continue;
      links.push({
        url,
        mediaType: mediaTypeOf(link) ?? mediaType,
        width: countOf(link.width ?? width) || undefined,
        height: countOf(link.height ?? height) || undefined,
      });
    }
  }
  return links;
}

/** Of the forms that `url` offers, the web page. */
export function pageUrlOf(value: Json | undefined): string | undefined {
  const links = linksOf(value);
  const page = links.find((link) => link.mediaType === "text/html");
  return (page ?? links.find((link) => link.mediaType === undefined))?.url;
}

/** Of the sizes that `icon` or `image` offers, the largest. */
export function imageUrlOf(value: Json | undefined): string | undefined {
  return linksOf(value).sort((a, b) => (b.width ?? 0) - (a.width ?? 0))[0]?.url;
}

export function emojisOf(document: JsonObject): Emoji[] {
  const emojis = objectsOf(document.tag).flatMap((tag) => {
    if (!hasType(tag, "Emoji")) return [];
    const shortcode = /^:?([\w+-]{1,128}):?$/.exec(textOf(tag.name) ?? "")?.[1];
    const url = imageUrlOf(tag.icon);
    return shortcode && url ? [{ shortcode, url }] : [];
  });
  return uniqueBy(emojis, (emoji) => emoji.shortcode);
}

/** The first item for each key. */
export function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** Some servers write the start of 1970 for a date that they do not know. */
export function publishedOf(document: JsonObject): number | undefined {
  const time = timeOf(document.published);
  return time !== undefined && time > DAY ? time : undefined;
}
