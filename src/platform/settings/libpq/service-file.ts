import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../../base/errors.js";
import { quoted } from "../../../base/text/excerpt.js";
import { badSetting } from "../bad-setting.js";
import type { Environment } from "../config.js";
import { checkValue, isKeyword, type Parameters } from "./keywords.js";

/** Where Debian's libpq looks. Each build has its own. */
const SYSTEM_FOLDER = "/etc/postgresql-common";

/** The settings of a service, from the user's file or else the system's. */
export function readService(service: string, env: Environment, home: string): Parameters {
  const files = [
    env.PGSERVICEFILE || join(home, ".pg_service.conf"),
    join(env.PGSYSCONFDIR || SYSTEM_FOLDER, "pg_service.conf"),
  ];
  for (const file of files) {
    if (file !== env.PGSERVICEFILE && !existsSync(file)) continue;
    const lines = linesOf(file);
    const start = lines.findIndex((line) => line.startsWith(`[${service}]`));
    if (start >= 0) return readSection(file, lines, start + 1);
  }
  throw badSetting(`The service ${quoted(service)}`, `is not in ${files.join(" or ")}`);
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "utf8")
      .split("\n")
      .map((line) => line.trim());
  } catch (error) {
    throw badSetting(`The service file ${file}`, `cannot be read: ${messageOf(error)}`);
  }
}

function readSection(file: string, lines: string[], start: number): Parameters {
  const parameters: Parameters = {};
  for (const [index, line] of lines.slice(start).entries()) {
    if (line.startsWith("[")) break;
    if (!line || line.startsWith("#")) continue;
    const place = `${file}, line ${start + index + 1},`;
    const [, word = "", value = ""] = /^(\w+)=(.*)$/.exec(line) ?? [];
    if (!isKeyword(word) || word === "service") {
      throw badSetting(place, "must be a setting like host=db, other than service");
    }
    parameters[word] ??= checkValue(word, value, `${word} in ${place}`);
  }
  return parameters;
}
