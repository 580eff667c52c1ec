// What the composer's menus offer, and what each choice means.
import type { Rule } from "../../../activitypub/vocabulary/consent.js";
import { isHttpUrl } from "../../../activitypub/vocabulary/values.js";
import { DAY, HOUR, MINUTE, SECOND } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";
import { namedLanguages } from "../../../base/text/language.js";
import type { Draft } from "../../../features/posts/index.js";
import type { Option } from "../ui/forms.js";
import { span } from "../ui/words.js";

export const A_DAY: string = String(DAY / SECOND);

export const POLL_LENGTHS: Option[] = [
  ...[5 * MINUTE, 30 * MINUTE, HOUR, 6 * HOUR, 12 * HOUR],
  ...[DAY, 3 * DAY, 7 * DAY, 30 * DAY],
].map((length) => [String(length / SECOND), span(length)]);

export const QUOTE_CHOICES: Option[] = [
  ["public", "Anyone"],
  ["followers", "Followers"],
  ["nobody", "Only me"],
];

const ANYONE = "anyone";
const GROUPS = ["public", "followers", "following"];

/** Who may at once, a bar, and who may with approval. So any rule that an app has set fits. */
export const REPLY_CHOICES: Option[] = [
  [ANYONE, "Anyone who sees it"],
  ["followers|", "Followers"],
  ["following|", "People I follow"],
  ["followers following|", "Followers and people I follow"],
  ["followers|public", "Followers, and others if I approve"],
  ["|public", "Anyone, if I approve"],
  ["|", "Only people I mention"],
];

export function replyChoice(rule: Rule | null | undefined): string {
  return rule ? `${rule.always.join(" ")}|${rule.withApproval.join(" ")}` : ANYONE;
}

export function readReplyRule(choice: string): Draft["replyRule"] {
  if (!choice) return undefined;
  if (choice === ANYONE) return null;
  const [always, withApproval] = choice.split("|").map((part) => part.split(" ").filter(Boolean));
  const known = (entry: string): boolean => GROUPS.includes(entry) || isHttpUrl(entry);
  if (always?.every(known) && withApproval?.every(known)) return { always, withApproval };
  throw invalid("Choose who may reply from the list");
}

export function quotePolicyOf(rule: Rule | undefined): string {
  return ["public", "followers"].find((group) => rule?.always.includes(group)) ?? "nobody";
}

export function readQuotePolicy(choice: string): Draft["quotePolicy"] {
  if (choice === "public" || choice === "followers" || choice === "nobody") return choice;
  if (choice) throw invalid("Choose who may quote from the list");
  return undefined;
}

let languages: Option[] | undefined;

export function languageChoices(): Option[] {
  languages ??= namedLanguages()
    .toSorted((one, other) => one.name.localeCompare(other.name, "en"))
    .map(({ code, name }): Option => [code, name]);
  return languages;
}

/** A menu that lacked the present value would change it without a word. */
export function including(value: string, label: string, options: Option[]): Option[] {
  return options.some(([each]) => each === value) ? options : [[value, label], ...options];
}
