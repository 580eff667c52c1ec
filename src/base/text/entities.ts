import { type Handle, mentionAt } from "./handle.js";
import { IN_LINK, linkAtStartOf } from "./links.js";
import { INNER_CHARACTERS, MAX_HASHTAG_LENGTH, NAME_CHARACTERS } from "./words.js";

/** A run of typed text: a link, a mention or a faulty one, a hashtag, or what lies between. */
export type Entity =
  | { kind: "text" | "url" | "hashtag" | "faulty mention"; text: string }
  | { kind: "mention"; text: string; handle: Handle };

// Each repetition is bounded or cannot fail afterwards, so scanning takes linear time.
const WORD = NAME_CHARACTERS;
const LINK = String.raw`(?<![a-z\d@#])https?://${IN_LINK}+`;
const MENTION = `(?<![${WORD}=/@])@(?=[${WORD}])`;
const HASHTAG = `(?<![${WORD}=/)&#])[#＃][${WORD}]+(?:[${INNER_CHARACTERS}]{1,2}[${WORD}]+){0,30}`;
const ENTITY = new RegExp(`${LINK}|${MENTION}|${HASHTAG}`, "giu");

/** Splits text into entities that, joined again, are the same text. */
export function scanEntities(text: string): Entity[] {
  const entities: Entity[] = [];
  let end = 0;
  for (const match of text.matchAll(ENTITY)) {
    if (match.index < end) continue;
    const entity = match[0] === "@" ? readMention(text, match.index) : recognize(match[0]);
    if (!entity) continue;
    entities.push({ kind: "text", text: text.slice(end, match.index) }, entity);
    end = match.index + entity.text.length;
  }
  entities.push({ kind: "text", text: text.slice(end) });
  return entities;
}

function readMention(source: string, at: number): Entity | undefined {
  const { text, handle } = mentionAt(source, at) ?? {};
  if (text === undefined) return undefined;
  return handle ? { kind: "mention", text, handle } : { kind: "faulty mention", text };
}

function recognize(text: string): Entity | undefined {
  if (/^[#＃]/.test(text)) {
    const isHashtag = /\p{L}|\p{N}[_·・]\p{N}/u.test(text) && text.length <= MAX_HASHTAG_LENGTH + 1;
    return isHashtag ? { kind: "hashtag", text } : undefined;
  }
  const url = linkAtStartOf(text);
  return url ? { kind: "url", text: url } : undefined;
}
