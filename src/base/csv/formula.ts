// An apostrophe goes wherever a spreadsheet could see a formula start: at the start of a cell, and
// after anything at which one set up for semicolons or tabs would split it. Text that has
// apostrophes there already gets one more, so that taking one away is always right.
const AFTER_BREAK = String.raw`(?<=^|[;\t\r\n])`;
const FORMULA = String.raw`(?=['"\p{Zs}]*[=+\-@＝＋－＠])`;
const CONTROL = String.raw`(?='*[\t\r\n])`;

const UNGUARDED = new RegExp(`${AFTER_BREAK}${FORMULA}|^${CONTROL}`, "gu");
const GUARDED = new RegExp(`${AFTER_BREAK}'${FORMULA}|^'${CONTROL}`, "gu");

export function guardFormulas(text: string): string {
  return text.replace(UNGUARDED, "'");
}

export function unguardFormulas(text: string): string {
  return text.includes("'") ? text.replace(GUARDED, "") : text;
}
