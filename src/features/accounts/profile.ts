import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { countCharacters, type Links, textToHtml } from "../../base/text/compose.js";
import { parseUrl } from "../../base/text/domain.js";
import { quoted } from "../../base/text/excerpt.js";
import { checkLanguage } from "../../base/text/language.js";
import { isLongerThan, lengthOf } from "../../base/text/words.js";
import { toJson } from "../../platform/database/columns.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { statement } from "../../platform/database/database.js";
import type {
  ProfileField,
  QuotePolicy,
  ReplyRules,
  Visibility,
} from "../../platform/database/schema/accounts.js";
import type { GivenBytes } from "../media/index.js";
import type { Limits } from "../settings/index.js";
import type { Account } from "./account.js";
import { type AccountColumns, type AccountsContext, changeAccount } from "./context.js";
import { publishProfile } from "./document.js";
import { requireLocalAccount, unknownAccount } from "./find.js";
import { linksIn } from "./links.js";

export const PROFILE_LIMITS = {
  imageDescription: 150,
  attributionDomains: 100,
};
export const VISIBILITIES = ["public", "unlisted", "private", "direct"] as const;

/** What only its owner sees of a local account: the text as typed, and the defaults for posts. */
export interface Settings {
  admin: boolean;
  moderator: boolean;
  note: string;
  fields: ProfileField[];
  visibility: Visibility;
  sensitive: boolean;
  language: string | null;
  quotePolicy: QuotePolicy;
  /** Only those that are given change, and `undefined` takes one away. */
  replyRules: ReplyRules;
  /** The sites whose pages may name the account as their author. */
  attributionDomains: string[];
}

/** Only what is given changes. Text is plain, and `null` removes an image. */
export interface ProfileChanges extends Partial<Omit<Settings, "admin" | "moderator">> {
  displayName?: string;
  avatar?: GivenBytes | null;
  header?: GivenBytes | null;
  avatarDescription?: string;
  headerDescription?: string;
  locked?: boolean;
  bot?: boolean;
  group?: boolean;
  /** Its page, for an app that has its own. */
  url?: string | null;
  discoverable?: boolean;
  indexable?: boolean;
  noindex?: boolean;
  hideCollections?: boolean;
  /** Hides the lists too, which could be counted. Showing those again shows their numbers. */
  hideCounts?: boolean;
}

export function checkVisibility(visibility: Visibility, field: string): Visibility {
  if (VISIBILITIES.includes(visibility)) return visibility;
  throw invalid(`${field} must be one of ${VISIBILITIES.join(", ")}`);
}

const selectSettings = statement<{ accountId: Id }>()((query, { accountId }) =>
  query
    .selectFrom("users")
    .select(["admin", "moderator", "note_source as note", "fields_source as fields"])
    .select(["default_visibility as visibility", "default_sensitive as sensitive"])
    .select("default_language as language")
    .select(["default_quote_policy as quotePolicy", "default_reply_rules as replyRules"])
    .select("attribution_domains as attributionDomains")
    .where("account_id", "=", accountId),
);

export async function settingsOf(on: Queryable, accountId: Id): Promise<Settings> {
  const [settings] = await on.run(selectSettings, { accountId });
  if (!settings) throw unknownAccount();
  return settings;
}

export async function updateProfile(
  context: AccountsContext,
  accountId: Id,
  changes: ProfileChanges,
  how?: { quiet?: boolean },
): Promise<Account> {
  const { db, media } = context;
  const { note, url } = changes;
  const language = changes.language && checkLanguage(changes.language, "source[language]");
  const visibility = changes.visibility && checkVisibility(changes.visibility, "source[privacy]");
  const fields = changes.fields?.filter(({ name, value }) => name.trim() || value.trim());
  const { uri, type, displayName } = await requireLocalAccount(db, accountId);
  const current = { ...(await settingsOf(db, accountId)), displayName };
  checkProfile({ ...changes, fields }, await context.settings.read(), current);
  const hiding = hidingColumns(changes);
  const domains = changes.attributionDomains && checkDomains(changes.attributionDomains);
  const { links } = await linksIn(
    context,
    [note, ...(fields ?? []).map(({ value }) => value)].join("\n"),
  );
  const save = async (kind: "avatar" | "header"): Promise<string | null | undefined> =>
    changes[kind] && media.saveProfileImage(accountId, kind, changes[kind]);
  const describe = (kind: "avatar" | "header"): string | undefined =>
    changes[kind] === null ? "" : changes[`${kind}Description`]?.trim();
  const published: AccountColumns = {
    display_name: changes.displayName?.trim(),
    note: note && textToHtml(note, links),
    fields:
      fields && toJson(fields.map(({ name, value }) => ({ name, value: fieldHtml(value, links) }))),
    avatar_url: await save("avatar"),
    header_url: await save("header"),
    avatar_description: describe("avatar"),
    header_description: describe("header"),
    locked: changes.locked,
    type: typeAfter(type, changes),
    url,
    discoverable: changes.discoverable,
    indexable: changes.indexable,
    // Not in the document, but an Update has other servers look at the lists again.
    ...hiding,
  };

  return db.transaction(async (tx) => {
    await tx.lock(uri);
    const previous = await requireLocalAccount(tx, accountId);
    const before = await settingsOf(tx, accountId);
    const texts = [
      changes.displayName ?? previous.displayName,
      note ?? before.note,
      ...(fields ?? before.fields).flatMap(({ name, value }) => [name, value]),
    ];
    const retyped = changes.displayName ?? note ?? fields;
    const emojis = retyped === undefined ? undefined : toJson(await media.emojis.usedIn(tx, texts));
    await tx.query
      .updateTable("users")
      .set({
        account_id: accountId,
        note_source: note,
        fields_source: fields && toJson(fields),
        default_visibility: visibility,
        default_sensitive: changes.sensitive,
        default_language: language,
        default_quote_policy: changes.quotePolicy,
        default_reply_rules:
          changes.replyRules && toJson({ ...before.replyRules, ...changes.replyRules }),
        attribution_domains: domains && toJson(domains),
      })
      .where("account_id", "=", accountId)
      .execute();
    const account = await changeAccount(context, tx, previous, {
      ...published,
      emojis,
      noindex: changes.noindex,
    });
    await discardReplacedImages(context, tx, previous, account);
    if (domains || Object.values(published).some((value) => value !== undefined)) {
      const more = {
        ...(url !== undefined && { url: url ?? undefined }),
        ...(domains && { attributionDomains: domains.length > 0 ? domains : undefined }),
      };
      await publishProfile(context, tx, account, more, how);
    }
    // Read again, as unlocking may have brought it followers.
    return requireLocalAccount(tx, accountId);
  });
}

function checkDomains(typed: string[]): string[] {
  const limit = PROFILE_LIMITS.attributionDomains;
  if (typed.length > limit)
    throw invalid(`attribution_domains has more than the limit of ${limit} domains`);
  const domains = typed.map((each) => {
    const url = parseUrl(`https://${each.trim().replace(/^(?:https?:\/\/)?(?:\*\.)?/i, "")}`);
    if (url?.href === `https://${url?.hostname}/` && /^[\w.-]{1,253}$/.test(url.hostname))
      return url.hostname;
    throw invalid(`attribution_domains: ${quoted(each)} is not a domain`);
  });
  return [...new Set(domains)];
}

function hidingColumns({ hideCollections, hideCounts }: ProfileChanges): AccountColumns {
  if (hideCounts && hideCollections === false) {
    throw invalid("hide_counts needs hide_collections: a list that is shown can be counted");
  }
  return {
    hide_collections: hideCounts || hideCollections,
    hide_counts: hideCollections === false ? false : hideCounts,
  };
}

/** An app sends `bot` with every change of a profile, and a group must stay one. */
function typeAfter(type: string, { bot, group }: ProfileChanges): string | undefined {
  if (group) return "Group";
  if (group === undefined && (bot === undefined || type === "Group")) return undefined;
  return (bot ?? type === "Service") ? "Service" : "Person";
}

export async function discardReplacedImages(
  { media }: AccountsContext,
  tx: Transaction,
  previous: Account,
  account: Account,
): Promise<void> {
  for (const image of ["avatarUrl", "headerUrl"] as const) {
    if (previous[image] !== account[image]) await media.discardProfileImage(tx, previous[image]);
  }
}

type Worded = Pick<ProfileChanges, "displayName" | "note" | "fields">;

export function checkProfile(changes: ProfileChanges, limits: Limits, before?: Worded): void {
  checkProfileLimits(changes, limits, before);
  for (const kind of ["avatar", "header"] as const) {
    if (isLongerThan(changes[`${kind}Description`] ?? "", PROFILE_LIMITS.imageDescription)) {
      throw tooLong(`${kind}_description`, PROFILE_LIMITS.imageDescription);
    }
  }
  if (changes.fields?.some(({ name }) => !name.trim()))
    throw invalid("fields_attributes has a value without a name");
}

/** An absent limit is none. What is over a limit that was lowered can be edited, but cannot grow. */
export function checkProfileLimits(
  { displayName = "", note = "", fields = [] }: Worded,
  { name_length, bio_length, profile_fields, profile_field_length }: Partial<Limits>,
  before: Worded = {},
): void {
  const isOver = (text: string, limit: number, earlier = ""): boolean =>
    isLongerThan(text, Math.max(limit, lengthOf(earlier)));
  if (name_length && isOver(displayName, name_length, before.displayName))
    throw tooLong("display_name", name_length);
  if (bio_length) {
    const allowed = Math.max(bio_length, countCharacters(before.note ?? ""));
    if (note.length > 10_000 || countCharacters(note) > allowed) throw tooLong("note", bio_length);
  }
  const earlier = before.fields ?? [];
  if (profile_fields && fields.length > Math.max(profile_fields, earlier.length))
    throw invalid(`fields_attributes has more than the limit of ${profile_fields} fields`);
  if (!profile_field_length) return;
  for (const [at, field] of fields.entries()) {
    const was = earlier.find(({ name }) => name === field.name) ?? earlier[at];
    for (const part of ["name", "value"] as const) {
      if (isOver(field[part], profile_field_length, was?.[part]))
        throw tooLong("fields_attributes", profile_field_length);
    }
  }
}

function tooLong(name: string, limit: number): Error {
  return invalid(`${name} is over the limit of ${limit} characters`);
}

/** One line, so without the paragraph around it. */
export function fieldHtml(value: string, links: Links): string {
  return textToHtml(value.replace(/\s+/g, " "), links).replace(/^<p>|<\/p>$/g, "");
}
