import { invalid } from "../errors.js";
import { quoted } from "./excerpt.js";

/** A language tag such as `en` or `zh-TW`, with the language in lower case. */
export function checkLanguage(tag: string, field: string): string {
  const [, language, rest] = /^([a-z]{2,3})((?:-[a-z\d]{2,8}){0,2})$/i.exec(tag) ?? [];
  if (language) return language.toLowerCase() + rest;
  throw invalid(`${field}: ${quoted(String(tag))} is not a language code, like en`);
}

let named: { code: string; name: string }[] | undefined;

/** The languages that have a two-letter code, with their English names. */
export function namedLanguages(): { code: string; name: string }[] {
  if (named) return named;
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  named = letters
    .flatMap((first) => letters.map((second) => first + second))
    // Withdrawn codes, such as `iw`, have names too.
    .filter((code) => new Intl.Locale(code).language === code)
    .flatMap((code) => {
      const name = names.of(code);
      return name ? { code, name } : [];
    });
  return named;
}
