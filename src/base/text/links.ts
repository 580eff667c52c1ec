import { LinkifyIt } from "linkify-it";
import { parseUrl } from "./domain.js";
import { UNSPACED_CHARACTERS } from "./words.js";

const MAX_LINK_LENGTH = 4096;

/** Brackets, quotation marks and stops beyond ASCII, which no space need part from a link. */
const PUNCTUATION = String.raw`(?![!-~’])[\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Terminal_Punctuation}]`;
/** As in the titles "/wiki/Крейсер_«Аврора»" and "/wiki/你好，李焕英". */
const IN_TITLE = String.raw`(?<=[_/])«[\p{L}\p{N}_-]{1,100}»|(?<=\p{sc=Han})[，：](?=\p{sc=Han})`;
/** A pattern for one piece that a typed link may hold. */
export const IN_LINK: string = String.raw`(?:${IN_TITLE}|(?!${PUNCTUATION})[^\s<>"\x60\u200B\p{Cc}\p{Bidi_Control}])`;
/** As in "https://example.orgを見て". */
const HOST_BEFORE_TEXT = new RegExp(
  String.raw`^https?://[\w.:-]+\.[a-z\d:]+(?=[${UNSPACED_CHARACTERS}]|\p{Extended_Pictographic})`,
  "iu",
);

/** The library would end a link at an underscore in a host, or at the dash of "/wiki/1914–1918". */
const PASSES_FOR_A_LETTER = /_(?=[\p{L}\p{N}])|[·・’‐](?=[\p{L}\p{N}_])/gu;
const PASSES_IN_A_PATH = /[«»，：]|[–—](?=[\p{L}\p{N}_])|\?(?=\?\w)/gu;

let linkify: LinkifyIt | undefined;

/** The link that a run of `IN_LINK` starts with, without what belongs to the sentence around it. */
export function linkAtStartOf(run: string): string | undefined {
  if (run.length > MAX_LINK_LENGTH) return undefined;
  const text = HOST_BEFORE_TEXT.exec(run)?.[0] ?? run;
  const path = text.indexOf("/", "https://".length);
  const plain = text
    .replace(PASSES_FOR_A_LETTER, "x")
    .replace(PASSES_IN_A_PATH, (mark, at) => (path > 0 && at > path ? "x" : mark));
  linkify ??= new LinkifyIt({ urlAuth: true });
  let end = linkify.matchAtStart(plain)?.lastIndex ?? 0;
  while (end > 0 && ".,:;!?'’*…".includes(text.charAt(end - 1))) end--;
  const link = text.slice(0, end);
  return parseUrl(link) && link;
}
