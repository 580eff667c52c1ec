// Each reader gives a cell's value, or throws a KithError that says what is wrong with it.
import { invalid } from "../errors.js";
import { quoted } from "../text/excerpt.js";
import { type Reference, readReference } from "./references.js";

export type Severity = "suspend" | "silence" | "noop";

const MAX_LANGUAGES = 200;

// Spreadsheets write TRUE and FALSE in their own language.
const YES = /^(?:true|t|yes|y|on|1(?:[.,]0+)?|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const NO = /^(?:false|f|no|n|off|0(?:[.,]0+)?|falsch|faux|falso|onwaar)$/i;

const SEVERITIES = new Map<string, Severity>([
  ["", "suspend"],
  ["suspend", "suspend"],
  ["silence", "silence"],
  ["limit", "silence"],
  ["noop", "noop"],
  ["none", "noop"],
]);

const NOUNS: Record<Reference["kind"], string> = {
  account: "an account",
  post: "a post",
  url: "a page",
  domain: "a domain",
};

export function readAddress(cell: string): string {
  return expect(cell, ["account", "url"], "an account address, like name@example.org");
}

export function readPostUrl(cell: string): string {
  return expect(cell, ["post", "url"], "the URL of a post");
}

/** An account or a post never stands for its whole server here, since blocking that cuts ties. */
export function readDomain(cell: string): string {
  if (/^[\w.*-]+$/.test(cell) && cell.includes("*", 1)) {
    throw invalid(`${quoted(cell)} is partly hidden by asterisks`);
  }
  return expect(cell, ["domain"], "a domain, like example.org");
}

/** Marks each row of a file of bars, so that no server that reads it as domain blocks finds a domain. */
export const BAR_MARK = "barred ";

export function readBarredDomain(cell: string): string {
  return readDomain(cell.startsWith(BAR_MARK) ? cell.slice(BAR_MARK.length) : cell);
}

function expect(cell: string, kinds: Reference["kind"][], wanted: string): string {
  const reference = readReference(cell);
  if (reference && kinds.includes(reference.kind)) return reference.text;
  if (cell === "") throw invalid(`the cell is empty, and needs ${wanted}`);
  throw invalid(`${quoted(cell)} is ${reference ? `${NOUNS[reference.kind]}, ` : ""}not ${wanted}`);
}

export function isBoolean(cell: string): boolean {
  return YES.test(cell.trim()) || NO.test(cell.trim());
}

export function readBoolean(cell: string, whenEmpty: boolean): boolean {
  if (cell.trim() === "") return whenEmpty;
  if (!isBoolean(cell)) throw invalid(`${quoted(cell)} is neither true nor false`);
  return YES.test(cell.trim());
}

/** A moment, kept as text. Undefined for an empty cell. */
export function readTime(cell: string): string | undefined {
  const text = cell.trim();
  if (text === "") return undefined;
  if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(text) && !Number.isNaN(Date.parse(text))) return text;
  throw invalid(`${quoted(cell)} is not a time, like 2030-01-31T12:00:00Z`);
}

export function readLanguages(cell: string): string[] {
  const tags = cell.split(/[\s,;|]+/).filter(Boolean);
  if (tags.length > MAX_LANGUAGES) throw invalid(`the limit is ${MAX_LANGUAGES} languages`);
  return [...new Set(tags.map(readLanguage))];
}

function readLanguage(tag: string): string {
  const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z\d]{2,8}))?$/i.exec(tag) ?? [];
  if (!language) throw invalid(`${quoted(tag)} is not a language code, like en or pt-BR`);
  const suffix = region?.length === 2 ? region.toUpperCase() : region;
  return language.toLowerCase() + (suffix ? `-${suffix}` : "");
}

export function readSeverity(cell: string): Severity {
  const severity = SEVERITIES.get(cell.trim().toLowerCase());
  if (!severity) throw invalid(`${quoted(cell)} is not suspend, silence or noop`);
  return severity;
}

export function readRequiredText(cell: string): string {
  if (cell === "") throw invalid("the cell is empty");
  return cell;
}
