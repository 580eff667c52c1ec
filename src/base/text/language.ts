import { invalid } from "../errors.js";
import { quoted } from "./excerpt.js";

/** A language tag such as `en` or `zh-TW`, with the language in lower case. */
export function checkLanguage(tag: string, field: string): string {
  const [, language, rest] = /^([a-z]{2,3})((?:-[a-z\d]{2,8}){0,2})$/i.exec(tag) ?? [];
  if (language) return language.toLowerCase() + rest;
  throw invalid(`${field}: ${quoted(String(tag))} is not a language code, like en`);
}
