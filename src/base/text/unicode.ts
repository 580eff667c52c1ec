// The only place that normalises Unicode, which takes quadratic time on a run of combining marks.

type Form = "NFC" | "NFKC" | "NFKD";

/** No script stacks this many marks on a letter. Half-width voicing signs turn into marks. */
const LONG_RUN = /(?<![\p{M}\uFF9E\uFF9F])[\p{M}\uFF9E\uFF9F]{33,}/gu;
const PIECE_OF_RUN = /.{1,32}/gu;
/** Ligatures and squared words, which stand for up to 18 characters. All others, for at most 4. */
const WIDE = /[\u321D\u321E\u327C\u3300-\u33FF\uFDFA\uFDFB]/g;
const MAX_WIDE = 100;

/** Four times the longest password, as typed with every accent apart. */
const MAX_EXACT_LENGTH = 4000;

/**
 * In linear time, and with bounded growth: a long run of marks is ordered a piece at a time, and
 * wide ligatures after the first hundred become U+FFFD.
 */
export function normalizeText(text: string, form: Form): string {
  if (/^[\0-\x7F]*$/.test(text)) return text;
  let wide = 0;
  const narrow =
    form === "NFC" ? text : text.replace(WIDE, (each) => (++wide > MAX_WIDE ? "\uFFFD" : each));
  let [normal, end] = ["", 0];
  for (const { 0: run, index } of narrow.matchAll(LONG_RUN)) {
    const [first = "", ...pieces] = run.match(PIECE_OF_RUN) ?? [];
    normal += (narrow.slice(end, index) + first).normalize(form);
    for (const piece of pieces) normal += piece.normalize(form);
    end = index + run.length;
  }
  return normal + narrow.slice(end).normalize(form);
}

/** For a secret, whose hash depends on every character. Undefined if it is too long for that. */
export function normalizeExactly(text: string): string | undefined {
  return text.length > MAX_EXACT_LENGTH ? undefined : text.normalize("NFKC");
}
