import { namedLanguages } from "../../../base/text/language.js";
import type { Option } from "./forms.js";

/** An app can choose one that is not in the list, such as `zh-TW`, which goes by its code. */
export function languageName(code: string): string {
  return namedLanguages().find((each) => each.code === code)?.name ?? code;
}

/** By name, and with the one that is chosen whatever it is. */
export function languageOptions(chosen?: string | null): Option[] {
  const options = namedLanguages().map(({ code, name }): Option => [code, name]);
  if (chosen && !options.some(([code]) => code === chosen)) options.push([chosen, chosen]);
  return options.sort(([, one], [, other]) => one.localeCompare(other, "en"));
}
