const QUOTED_LENGTH = 80;

/** At most `length` UTF-16 units, never ending in half a character. */
export function truncate(text: string, length: number): string {
  return text.length > length ? text.slice(0, length).replace(/[\uD800-\uDBFF]$/, "") : text;
}

/** The start of the text that holds `mark` at most `count` times. */
export function truncateAfter(text: string, mark: string, count: number): string {
  let seen = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
    if (++seen > count) return text.slice(0, at);
  }
  return text;
}

/** Someone's input, short and escaped, for an error message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${truncate(text, QUOTED_LENGTH)}…` : text);
}

/** Without NUL and lone surrogates, which PostgreSQL refuses, or U+FFFF, which is slow to store. */
export function storable(text: string): string {
  return text.replaceAll("\0", "").replace(/[\p{Cs}\uFFFF]/gu, "\uFFFD");
}

/** Without outer spaces, or the invisible marks that come along when an address is copied. */
export function trimPasted(text: string): string {
  return text.replace(/[\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g, "").trim();
}
