// How each setting is read from what an admin types, and written out again.
import { invalid } from "../../base/errors.js";
import { documentToHtml } from "../../base/text/document.js";
import { quoted } from "../../base/text/excerpt.js";
import { checkLanguage } from "../../base/text/language.js";
import { isAvailable } from "../accounts/index.js";
import { checkComment } from "../moderation/index.js";
import {
  AUDIENCES,
  everyLimit,
  LIMITS,
  type LimitName,
  REGISTRATIONS,
  type ServerText,
  type ServerValues,
  TEXT_NAMES,
  type TextName,
} from "../settings/index.js";
import type { AboutDeps } from "./context.js";
import { checkLine, rulesToText } from "./rules.js";

const MAX_TEXT_LENGTH = 50_000;
const MAX_LANGUAGES = 20;
const EMAIL = /^[^\s@<>()[\]\\,;:"]+@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+$/u;

export type SettingKey = keyof ServerValues | TextName;
/** The picture is a file, and the rules depend on those that there are. */
type TypedKey = Exclude<keyof ServerValues, "picture" | "rules">;

type Readers = {
  [Key in TypedKey]: (
    typed: string,
    deps: AboutDeps,
  ) => ServerValues[Key] | Promise<ServerValues[Key]>;
};

/** Those that are one line of text. */
export const LINE_READERS = {
  title: (typed: string): string => checkLine("title", typed, 100),
  description: (typed: string): string => checkLine("description", typed, 500),
  picture_description: (typed: string): string => checkLine("picture_description", typed, 1500),
};

export const READERS: Readers = {
  ...LINE_READERS,
  async contact_account(typed, { accounts }) {
    const account = await accounts.find(typed);
    if (account?.local && isAvailable(account)) return account.id;
    throw invalid(`contact_account: there is no member called ${quoted(typed)} on this server`);
  },
  contact_email(typed) {
    if (typed.length <= 254 && EMAIL.test(typed)) return typed;
    throw invalid(`contact_email: ${quoted(typed)} is not an email address`);
  },
  languages(typed) {
    const tags = typed.split(/[\s,]+/).filter(Boolean);
    if (tags.length === 0 || tags.length > MAX_LANGUAGES)
      throw invalid(`languages must be from 1 to ${MAX_LANGUAGES} codes, like en,de`);
    return [...new Set(tags.map((tag) => checkLanguage(tag, "languages")))];
  },
  registration: (typed) => checkChoice("registration", typed, REGISTRATIONS),
  show_domain_blocks: (typed) => checkChoice("show_domain_blocks", typed, AUDIENCES),
  ...everyLimit((name) => (typed: string) => checkLimit(name, typed)),
};

export const SETTING_KEYS: SettingKey[] = [
  ...new Set<SettingKey>([
    "title",
    "description",
    ...TEXT_NAMES,
    "rules",
    "picture",
    ...(Object.keys(READERS) as TypedKey[]),
  ]),
];

export function checkKey(key: string): SettingKey {
  const known = SETTING_KEYS.find((each) => each === key);
  if (known) return known;
  throw invalid(`There is no setting called ${quoted(key)}. There are: ${SETTING_KEYS.join(", ")}`);
}

export function isTextName(key: string): key is TextName {
  return TEXT_NAMES.some((name) => name === key);
}

function checkChoice<Choice>(key: string, typed: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === typed);
  if (choice) return choice;
  throw invalid(`${key} must be one of ${choices.join(", ")}, not ${quoted(typed)}`);
}

function checkLimit(name: LimitName, typed: string): number {
  const { least, most } = LIMITS[name];
  const value = /^\d+$/.test(typed) ? Number(typed) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw invalid(`${name} must be a whole number from ${least} to ${most}, not ${quoted(typed)}`);
}

/** Rendered once, here, so that a reader costs nothing. */
export function readText(
  { config }: Pick<AboutDeps, "config">,
  name: TextName,
  typed: string,
): ServerText {
  const markdown = checkComment(name, typed.replace(/\r\n?/g, "\n"), MAX_TEXT_LENGTH);
  try {
    return { markdown, html: documentToHtml(markdown, config.origin) };
  } catch (error) {
    if (error instanceof RangeError) throw invalid(`${name} is nested too deeply to be shown`);
    throw error;
  }
}

/** As it would be typed, but for the picture, which is its address. */
export async function written(
  { accounts }: AboutDeps,
  key: keyof ServerValues,
  values: ServerValues,
): Promise<string> {
  if (key === "picture") return values.picture?.url ?? "";
  if (key === "rules") return rulesToText(values.rules);
  if (key !== "contact_account") return String(values[key]);
  const [account] = await accounts.getMany(values.contact_account ? [values.contact_account] : []);
  return account && !account.deleted ? account.username : "";
}
