// What a character, a word and a hashtag are, for filters, search, hashtags, links and lengths.
// What is stored by these rules must be indexed again when they change: see search/reindex.ts.
import { truncate } from "./excerpt.js";
import { normalizeText } from "./unicode.js";

export const MAX_HASHTAG_LENGTH = 100;

// These go inside a pattern's brackets.
export const NAME_CHARACTERS: string = String.raw`\p{L}\p{M}\p{N}_`;
/** Only a dictionary can tell where their words end. */
const SPELT_UNSPACED = String.raw`ーｰ\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
/** Scripts without spaces between words, and Korean, which puts none before a particle. */
export const UNSPACED_CHARACTERS: string = String.raw`${SPELT_UNSPACED}〆\p{sc=Han}\p{sc=Hangul}`;
/** Middle dots, joiners and Tibetan's syllable mark, which stand inside a word. */
export const INNER_CHARACTERS: string = String.raw`·・\u200C\u200D\u0F0B`;

const RUN = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*|\p{Extended_Pictographic}|\p{RI}{2}/gu;
const EMOJI = /^[\p{Extended_Pictographic}\p{RI}]/u;
const UNSPACED_RUN = new RegExp(`([${UNSPACED_CHARACTERS}]+)`, "u");
const SPELT_PAIR = new RegExp(`^[${SPELT_UNSPACED}]{2}$`, "u");
const NOT_IN_HASHTAG = new RegExp(`[^${NAME_CHARACTERS}${INNER_CHARACTERS}]`, "gu");
/** Mastodon sends a hashtag without these, a virama among them. */
const NOT_IN_KEY = /[^\p{Alphabetic}\p{N}\u0E47-\u0E4E_·・]/gu;

const APOSTROPHES = /[‘’ʼʻ´＇]/g;
/** All but the signs that would become letters of the word before. */
const UNSIGNED = /[^™℠]+/g;
/** Accents but for the breve of й, optional vowel points, and what only stretches or is invisible. */
const ORNAMENTS =
  /(?<!и)\u0306|[\u0300-\u0305\u0307-\u036F\u0591-\u05BD\u05BF\u05C1\u05C2\u05C7\u064B-\u065F\u0670]|\u0640|\p{DI}/gu;
/** Letters that Unicode does not take apart, and forms that keyboards mix up. */
const PLAIN: Record<string, string> = {
  ...{ ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h", ŧ: "t" },
  ...{ ı: "i", ŋ: "n", ĸ: "k", ς: "σ", ی: "ي", ک: "ك" },
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");

/** Intl.Segmenter copies its whole input for each segment, so it gets a little at a time. */
const WINDOW = { graphemes: 256, aroundEdge: 40 };
/** The longest emoji takes 15. */
const MAX_UNITS_PER_CHARACTER = 16;

let graphemes: Intl.Segmenter | undefined;
let dictionary: Intl.Segmenter | undefined;

/** Text as it is compared: without case, width, accents, invisible marks or curly apostrophes. */
export function foldText(text: string): string {
  if (/^[\0-\x7F]*$/.test(text)) return text.toLowerCase();
  const apart = text
    .replace(APOSTROPHES, "'")
    .replace(UNSIGNED, (part) => normalizeText(part, "NFKD"));
  const bare = apart.toLowerCase().replace(ORNAMENTS, "");
  return normalizeText(
    bare.replace(NOT_PLAIN, (letter) => PLAIN[letter] ?? letter),
    "NFC",
  );
}

/**
 * The folded words in order. `split` makes words of a run in an unspaced script, and by default
 * takes each character for one. No dictionary has a say, as each Node.js comes with another.
 */
export function wordsOf(
  text: string,
  split: (characters: string[]) => string[] = (characters) => characters,
): string[] {
  const folded = foldText(text);
  const runs = (folded.match(RUN) ?? []).map((run) => (EMOJI.test(run) ? spelt(run) : run));
  if (!UNSPACED_RUN.test(folded)) return runs;
  return runs
    .flatMap((run) => run.split(UNSPACED_RUN))
    .flatMap((part) => (UNSPACED_RUN.test(part) ? split([...part]) : part || []));
}

/** Databases index only letters and digits. */
function spelt(emoji: string): string {
  return `emoji${[...emoji].map((point) => point.codePointAt(0)).join("x")}`;
}

/** Whether a character belongs to a word that spaces or punctuation set off. */
export function isInSpacedWord(character: string): boolean {
  return /[\p{L}\p{M}\p{N}]/u.test(character) && !UNSPACED_RUN.test(character);
}

/** Whether it takes `splitsWord` to tell if a word starts or ends with this character. */
export function needsDictionary(character: string): boolean {
  return SPELT_PAIR.test(character + character);
}

/** Whether this place in folded text is inside a word of Thai, kana or the like. */
export function splitsWord(folded: string, at: number): boolean {
  if (at === 0 || !SPELT_PAIR.test(folded.slice(at - 1, at + 1))) return false;
  dictionary ??= new Intl.Segmenter("und", { granularity: "word" });
  const from = Math.max(0, at - WINDOW.aroundEdge);
  const around = dictionary.segment(folded.slice(from, at + WINDOW.aroundEdge));
  return around.containing(at - from)?.index !== at - from;
}

/** A hashtag as it is shown and sent: lower case, no `#`. Empty when nothing is left. */
export function hashtagName(typed: string): string {
  // Mastodon lowers each letter by itself, with no final sigma. NFKC takes Thai's ำ apart.
  const lower = normalizeText(typed, "NFKC")
    .replaceAll("Σ", "σ")
    .replaceAll("İ", "i")
    .toLowerCase();
  return truncate(
    lower.replaceAll("\u0E4D\u0E32", "ำ").replace(NOT_IN_HASHTAG, ""),
    MAX_HASHTAG_LENGTH,
  );
}

/** What all spellings of a hashtag share, including the one that Mastodon makes of it. */
export function hashtagKey(typed: string): string {
  const name = hashtagName(typed);
  return foldText(name).replace(NOT_IN_KEY, "") || name;
}

/** In characters as a reader counts them, so that an emoji is one. */
export function lengthOf(text: string): number {
  if (/^[\n -~]*$/.test(text)) return text.length;
  graphemes ??= new Intl.Segmenter();
  let count = 0;
  for (let at = 0; at < text.length; ) {
    const window = truncate(text.slice(at, at + WINDOW.graphemes + 1), WINDOW.graphemes);
    const starts = Array.from(graphemes.segment(window), (segment) => segment.index);
    // The last grapheme may go on in the next window, so it is counted there.
    const isCut = at + window.length < text.length && starts.length > 1;
    at += (isCut && starts.pop()) || window.length;
    count += starts.length;
  }
  return count;
}

/** The most UTF-16 units that text within a limit of characters takes. */
function roomFor(characters: number): number {
  return Math.min(characters * MAX_UNITS_PER_CHARACTER, 2 * characters + 4000);
}

/** Whether text is over a limit of characters. Marks that are piled on one count too. */
export function isLongerThan(text: string, limit: number): boolean {
  return text.length > limit && (text.length > roomFor(limit) || lengthOf(text) > limit);
}
