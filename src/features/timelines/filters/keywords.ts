// Finds any number of keywords in one pass over a text, with an Aho-Corasick automaton.

import { truncate } from "../../../base/text/excerpt.js";
import { fairShare } from "../../../base/text/size.js";
import { foldText, isInSpacedWord, needsDictionary, splitsWord } from "../../../base/text/words.js";
import type { Keyword } from "./filter.js";

/** The automaton is built for each request. Past this size, long keywords match by their start. */
const MAX_CHARACTERS = 64_000;
/** For one text. After that, a keyword in an unspaced script matches inside a word too. */
const MAX_DICTIONARY_CHECKS = 30;

/** Stands where a word starts or ends, so that a whole word is an ordinary string to look for. */
const BOUNDARY = 0;
const SPACE = 0x20;
const [WORD, BLANK, OTHER] = [1, 2, 3];
/** Each code point's kind, filled in as they are met. */
let kinds: Uint8Array | undefined;

interface State {
  /** Most states have one way on, which needs no map. */
  symbol: number;
  next?: State;
  others?: Map<number, State>;
  /** The longest proper suffix that is a state too. */
  fallback?: State;
  /** The nearest state along the fallbacks at which keywords end. */
  shorter?: State;
  ending?: Keyword[];
}

/** Gives the keywords that a text holds, whatever their case, accents, width or spacing. */
export function keywordFinder(keywords: Keyword[]): (text: string) => Set<Keyword> {
  const root = automatonOf(keywords);
  return (text) => {
    const folded = foldText(text);
    const reached = new Set<State>();
    let state = root;
    readSymbols(folded, (symbol) => {
      state = advance(root, state, symbol);
      let found = state.ending ? state : state.shorter;
      for (; found && !reached.has(found); found = found.shorter) reached.add(found);
    });
    return new Set([...reached].flatMap(({ ending }) => ending ?? []).filter(wholeIn(folded)));
  };
}

/** Leaves out a whole word that, by the dictionary, is only ever a part of a longer one. */
function wholeIn(folded: string): (keyword: Keyword) => boolean {
  let left = MAX_DICTIONARY_CHECKS;
  return ({ keyword, wholeWord }) => {
    if (!wholeWord || left <= 0) return true;
    if (!needsDictionary(keyword.charAt(0)) && !needsDictionary(keyword.slice(-1))) return true;
    const word = foldText(keyword);
    let at = folded.indexOf(word);
    // It was found with other spacing, or by its start.
    if (at < 0) left--;
    if (at < 0) return true;
    for (; at >= 0; at = folded.indexOf(word, at + 1)) {
      if (--left < 0 || !(splitsWord(folded, at) || splitsWord(folded, at + word.length)))
        return true;
    }
    return false;
  };
}

function automatonOf(keywords: Keyword[]): State {
  const root = newState();
  const lengths = keywords.map(({ keyword }) => keyword.length);
  const longest = fairShare(lengths, MAX_CHARACTERS);
  const tips = keywords.map((keyword) => ({
    keyword,
    pattern: patternOf(keyword, longest),
    state: root,
  }));
  // A level at a time, as a state falls back on one that is less deep.
  for (let depth = 0, growing = tips; growing.length > 0; depth++) {
    growing = growing.filter(({ pattern }) => depth < pattern.length);
    for (const tip of growing) {
      const symbol = tip.pattern[depth] ?? BOUNDARY;
      tip.state = follow(tip.state, symbol) ?? grow(root, tip.state, symbol);
      if (depth + 1 < tip.pattern.length) continue;
      tip.state.ending ??= [];
      tip.state.ending.push(tip.keyword);
    }
  }
  return root;
}

function newState(fallback?: State): State {
  const shorter = fallback?.ending ? fallback : fallback?.shorter;
  return { symbol: -1, next: undefined, others: undefined, fallback, shorter, ending: undefined };
}

function grow(root: State, from: State, symbol: number): State {
  const state = newState(from.fallback ? advance(root, from.fallback, symbol) : root);
  if (from.next) from.others = (from.others ?? new Map()).set(symbol, state);
  else [from.symbol, from.next] = [symbol, state];
  return state;
}

function follow(state: State, symbol: number): State | undefined {
  return state.symbol === symbol ? state.next : state.others?.get(symbol);
}

function advance(root: State, from: State, symbol: number): State {
  for (let state: State | undefined = from; state; state = state.fallback) {
    const next = follow(state, symbol);
    if (next) return next;
  }
  return root;
}

/** A whole word needs a boundary only at an end that is itself part of a word: not before `#tag`. */
function patternOf({ keyword, wholeWord }: Keyword, longest: number): number[] {
  const symbols: number[] = [];
  const start = truncate(keyword, longest);
  readSymbols(foldText(start), (symbol) => symbols.push(symbol));
  const from = !wholeWord && symbols[0] === BOUNDARY ? 1 : 0;
  let to = symbols.length;
  // Where it was cut, a word may go on, and a letter may have lost its accent.
  if (start !== keyword) to = Math.max(0, to - 2);
  else if (!wholeWord && symbols.at(-1) === BOUNDARY) to--;
  return symbols.slice(from, Math.min(to, 2 * longest + 1));
}

/** The folded text's code points, with boundaries, and one space for each run of blanks. */
function readSymbols(folded: string, take: (symbol: number) => void): void {
  let last = OTHER;
  for (let at = 0; at < folded.length; at++) {
    const point = folded.codePointAt(at) ?? 0;
    if (point > 0xffff) at++;
    const kind = kindOf(point);
    if ((kind === WORD) !== (last === WORD)) take(BOUNDARY);
    if (kind !== BLANK) take(point);
    else if (last !== BLANK) take(SPACE);
    last = kind;
  }
  if (last === WORD) take(BOUNDARY);
}

function kindOf(point: number): number {
  kinds ??= new Uint8Array(0x110000);
  const known = kinds[point];
  if (known) return known;
  const character = String.fromCodePoint(point);
  const kind = isInSpacedWord(character) ? WORD : /\s/.test(character) ? BLANK : OTHER;
  kinds[point] = kind;
  return kind;
}
