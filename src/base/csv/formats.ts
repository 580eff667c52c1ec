import {
  readAddress,
  readBarredDomain,
  readBoolean,
  readDomain,
  readLanguages,
  readPostUrl,
  readRequiredText,
  readSeverity,
  readTime,
  type Severity,
} from "./cells.js";

export interface Fields {
  /** `name@domain` with the name in the case it was typed, or else an HTTP URL to look up. */
  address: string;
  showBoosts: boolean;
  notify: boolean;
  /** Empty for all languages. */
  languages: string[];
  hideBoostsUntil?: string;
  hideNotifications: boolean;
  /** Absent where the file has none, so that a mute keeps its own. */
  hideMentions?: boolean;
  list: string;
  note: string;
  url: string;
  domain: string;
  barredDomain: string;
  severity: Severity;
  rejectMedia: boolean;
  rejectReports: boolean;
  publicComment: string;
  obfuscate: boolean;
  /** Absent where the file has none, so that a rule keeps its own. It is never exported. */
  privateComment?: string;
}

export type Field = keyof Fields;

interface Column<Value> {
  /** As Mastodon writes it. */
  title: string;
  /** Other titles, in lower case and with letters only. */
  aliases?: string[];
  read(cell: string): Value;
}

const yesWhenEmpty = (cell: string): boolean => readBoolean(cell, true);
const noWhenEmpty = (cell: string): boolean => readBoolean(cell, false);

export const COLUMNS: { [Name in Field]-?: Column<Fields[Name]> } = {
  address: {
    title: "Account address",
    aliases: ["account", "address", "acct", "handle", "user", "username", "profile", "profileurl"],
    read: readAddress,
  },
  showBoosts: { title: "Show boosts", aliases: ["showreblogs", "reblogs"], read: yesWhenEmpty },
  notify: { title: "Notify on new posts", aliases: ["notify"], read: noWhenEmpty },
  languages: { title: "Languages", aliases: ["language"], read: readLanguages },
  hideBoostsUntil: { title: "Hide boosts until", read: readTime },
  hideNotifications: { title: "Hide notifications", read: yesWhenEmpty },
  hideMentions: {
    title: "Hide mentions",
    read: (cell) => (cell.trim() === "" ? undefined : yesWhenEmpty(cell)),
  },
  list: { title: "List name", aliases: ["list"], read: readRequiredText },
  note: { title: "Note", aliases: ["notes", "privatenote"], read: readRequiredText },
  url: { title: "#uri", aliases: ["url", "post", "posturl", "link"], read: readPostUrl },
  domain: { title: "#domain", aliases: ["domains", "server", "instance"], read: readDomain },
  severity: { title: "#severity", aliases: ["action", "level"], read: readSeverity },
  barredDomain: { title: "Barred domain", read: readBarredDomain },
  rejectMedia: { title: "#reject_media", read: noWhenEmpty },
  rejectReports: { title: "#reject_reports", read: noWhenEmpty },
  publicComment: { title: "#public_comment", aliases: ["comment", "reason"], read: (cell) => cell },
  privateComment: { title: "#private_comment", read: (cell) => cell || undefined },
  obfuscate: { title: "#obfuscate", read: noWhenEmpty },
};

/** `key` is the column that says whom or what a row is about; `headed` is for exports. */
export const FORMATS = {
  following: {
    fields: ["address", "showBoosts", "notify", "languages", "hideBoostsUntil"],
    key: "address",
    headed: true,
  },
  followers: { fields: ["address"], key: "address", headed: true },
  blocks: { fields: ["address"], key: "address", headed: false },
  mutes: { fields: ["address", "hideNotifications", "hideMentions"], key: "address", headed: true },
  domain_blocks: { fields: ["domain"], key: "domain", headed: false },
  domain_bars: { fields: ["barredDomain"], key: "barredDomain", headed: true },
  lists: { fields: ["list", "address"], key: "address", headed: false },
  bookmarks: { fields: ["url"], key: "url", headed: false },
  notes: { fields: ["address", "note"], key: "address", headed: true },
  domain_rules: {
    fields: [
      "domain",
      "severity",
      "rejectMedia",
      "rejectReports",
      "publicComment",
      "obfuscate",
      "privateComment",
    ],
    key: "domain",
    headed: true,
  },
} as const;

/**
 * Kith's additions to Mastodon's files, and what each is when it is not used. They are written only
 * if a row needs them, and read only under their titles.
 */
export const ADDED_COLUMNS: Partial<Fields> = { hideBoostsUntil: undefined, hideMentions: true };

export type ExportType = keyof typeof FORMATS;
export type ImportType = Exclude<ExportType, "followers">;
export type Row<Type extends ExportType> = {
  [Each in ExportType]: Pick<Fields, (typeof FORMATS)[Each]["fields"][number]>;
}[Type];

const EXPORT_TYPES = Object.keys(FORMATS) as ExportType[];
export const IMPORT_TYPES: ImportType[] = EXPORT_TYPES.filter((type) => type !== "followers");

export function fieldsOf(type: ExportType): readonly Field[] {
  return FORMATS[type].fields;
}
