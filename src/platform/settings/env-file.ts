import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { decodeText } from "../../base/csv/decode.js";
import { messageOf } from "../../base/errors.js";
import { badSetting } from "./bad-setting.js";
import type { Environment } from "./config.js";

/** The file may be shared with Compose or an app, and must not get to set PATH or NODE_*. */
const OURS = /^(KITH_|DATABASE_|PG)/i;
const ASSIGNMENT = /^(?:export\s+)?([a-z_][\w.-]*)\s*=(.*)$/is;
const QUOTED = /^(?:'([^']*)'|"((?:[^"\\]|\\.)*)")\s*(?:#.*)?$/s;

/** Adds the settings of `.env`, or of the file that KITH_ENV_FILE names, to those that `env` lacks. */
export function loadEnvFile(env: Environment): void {
  const named = env.KITH_ENV_FILE?.trim();
  if (named === "none") return;
  const file = resolve(named || ".env");
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    // A folder of that name is most likely Python's.
    const absent = ["ENOENT", "EISDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
    if (absent && !named) return;
    throw badSetting(named ? "KITH_ENV_FILE" : file, `cannot be read: ${messageOf(error)}`);
  }
  for (const [name, value] of parseEnvFile(bytes, file)) env[name] ??= value;
}

/**
 * Not Node's `parseEnv`, which passes over a bad line in silence. No error shows a value.
 * Of another program's file, only the variables that `only` matches are looked at.
 */
export function parseEnvFile(bytes: Uint8Array, file: string, only?: RegExp): Map<string, string> {
  const settings = new Map<string, string>();
  for (const [index, typed] of linesOf(bytes, file).entries()) {
    const line = typed.trim();
    if (line === "" || line.startsWith("#")) continue;
    if (only && !only.test(/^(?:export\s+)?(\w*)/.exec(line)?.[1] ?? "")) continue;
    const refuse = (problem: string): never => {
      throw badSetting(`${file}, line ${index + 1}:`, problem);
    };
    const [, name = "", rest = ""] =
      ASSIGNMENT.exec(line) ?? refuse("expected NAME=value, or a comment that starts with #");
    if (!only && !OURS.test(name)) continue;
    const proper = name.toUpperCase().replace(/[.-]/g, "_");
    if (name !== proper) refuse(`${name} must be written ${proper}`);
    const value = readValue(rest, (problem) => refuse(`${name} ${problem}`));
    settings.set(name, value);
  }
  return settings;
}

function linesOf(bytes: Uint8Array, file: string): string[] {
  try {
    return decodeText(bytes).split(/\r\n?|\n/);
  } catch {
    throw badSetting(file, "is not plain text. Save it in UTF-8");
  }
}

function readValue(rest: string, refuse: (problem: string) => never): string {
  const literal = (text: string): string =>
    /(?<!\\)\$(\{|[A-Z_]{2})/.test(text)
      ? refuse("names a variable, which is not expanded. Write it out, or use single quotes")
      : text;
  const text = rest.trim();
  if (/^[‘’“”„]/.test(text)) refuse("is in curly quotes. Use straight ones");
  if (!/^["']/.test(text)) return literal(rest.replace(/\s#.*/s, "").trim());
  const [, single, double = ""] =
    QUOTED.exec(text) ?? refuse("has a quote that does not close at the end of the line");
  return single ?? literal(double).replace(/\\(["\\$])/g, "$1");
}
