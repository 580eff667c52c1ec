import { parseUrl } from "./domain.js";
import { type Handle, mentionAt } from "./handle.js";

/** A run of typed text: a link, a mention or a faulty one, a hashtag, or what lies between. */
export type Entity =
  | { kind: "text" | "url" | "hashtag" | "faulty mention"; text: string }
  | { kind: "mention"; text: string; handle: Handle };

export const MAX_HASHTAG_LENGTH = 100;
const MAX_LINK_LENGTH = 4096;

// Each repetition is bounded or cannot fail afterwards, so scanning takes linear time.
const WORD = String.raw`\p{L}\p{M}\p{N}_`;
const LINK = String.raw`(?<![a-z\d@#])https?://[^\s<>"\p{Cc}“”«»、。「」（），！？]+`;
const MENTION = `(?<![${WORD}=/@])@(?=[${WORD}])`;
const HASHTAG = String.raw`(?<![${WORD}=/)&#])[#＃][${WORD}]+(?:[·・\u200C][${WORD}]+){0,20}`;
const ENTITY = new RegExp(`${LINK}|${MENTION}|${HASHTAG}`, "giu");

const OPENING_BRACKETS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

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
    const isHashtag = /\p{L}/u.test(text) && text.length <= MAX_HASHTAG_LENGTH + 1;
    return isHashtag ? { kind: "hashtag", text } : undefined;
  }
  if (text.length > MAX_LINK_LENGTH) return undefined;
  const url = withoutTrailingPunctuation(text);
  return parseUrl(url) && { kind: "url", text: url };
}

/** A full stop or bracket after a link belongs to the sentence, unless the link opened it. */
function withoutTrailingPunctuation(url: string): string {
  const open: string[] = [];
  let end = 0;
  for (let at = 0; at < url.length; at++) {
    const character = url.charAt(at);
    const opening = OPENING_BRACKETS[character];
    if (opening && open.pop() !== opening) break;
    if ("([{".includes(character)) open.push(character);
    else if (!".,:;!?'’*…".includes(character)) end = at + 1;
  }
  return url.slice(0, end);
}
