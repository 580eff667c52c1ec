// Mastodon's search syntax: words, "phrases", #hashtags and operator:value, each with - for "not".

import { DAY, isoTime, SECOND } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import { quoted } from "../../base/text/excerpt.js";
import { hashtagKey, wordsOf } from "../../base/text/words.js";

const OPERATORS = ["from", "has", "is", "language", "before", "after", "during", "in"] as const;
const MAX_CLAUSES = 32;
/** A sign, an operator, and a phrase or a word. Phones type curly quotation marks. */
const CLAUSE = /([+-]?)(?:([a-z]+):)?(?:["“„«]([^"“”»]*)["“”»]?|([^\s"“„«]+))/gi;
const DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(T\d\d:\d\d(?::[\d.]+)?)?)?)?(Z|[+-]\d\d:?\d\d)?$/i;

export interface Clause {
  kind: (typeof OPERATORS)[number] | "text" | "hashtag";
  value: string;
  negated: boolean;
}

export function parseClauses(text: string): Clause[] {
  const clauses = [...text.matchAll(CLAUSE)].flatMap((match): Clause[] => {
    const [, sign, prefix = "", phrase, word = ""] = match;
    const [value, negated] = [phrase ?? word, sign === "-"];
    const operator = OPERATORS.find((each) => each === prefix.toLowerCase());
    if (operator) return [{ kind: operator, value, negated }];
    if (!prefix && /^[#＃]/.test(word) && hashtagKey(word))
      return [{ kind: "hashtag", value: hashtagKey(word), negated }];
    const said = `${prefix} ${value}`;
    return wordsOf(said).length > 0 ? [{ kind: "text", value: said, negated }] : [];
  });
  if (clauses.length <= MAX_CLAUSES) return clauses;
  throw invalid(`q has more than the limit of ${MAX_CLAUSES} words and operators`);
}

/** When the year, month, day or moment that a clause names starts and ends. In UTC, unless it says. */
export function periodOf({ kind, value }: Clause): { start: number; end: number } {
  if (/^\d{11,15}$/.test(value)) return { start: Number(value), end: Number(value) + 1 };
  const [, year, month, day, time, zone = "Z"] = DATE.exec(value) ?? [];
  const date = `${year}-${month ?? "01"}-${day ?? "01"}`;
  const start = Date.parse(`${date}${time ?? "T00:00"}${zone}`.toUpperCase());
  // The 30th of February would pass for a day in March.
  if (Number.isNaN(start) || !isoTime(Date.parse(date)).startsWith(date))
    throw invalid(`q has ${kind}:${quoted(value)}, which is not a date like 2026-01-31`);
  if (day) return { start, end: start + (time ? SECOND : DAY) };
  const next = Date.UTC(Number(year), month ? Number(month) : 12);
  return { start, end: start + next - Date.parse(date) };
}
