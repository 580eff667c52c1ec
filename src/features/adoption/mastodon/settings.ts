import type { Source } from "./database.js";

/** Of a row of `settings` called `t`. Up to 4.3 the table also has members' old settings. */
export function isServerSetting(source: Source): string {
  return source.has("settings", "thing_id") ? "t.thing_id is null" : "true";
}

/** Its value as text, from the YAML that it is stored in. */
async function settingOf(stored: string | null): Promise<string> {
  const { parseDocument } = await import("yaml");
  // Some have tags for Ruby's classes, which a document takes without a word.
  return String(parseDocument(stored ?? "").toJS() ?? "");
}

export async function readSettings(source: Source): Promise<Map<string, string>> {
  const rows = await source.rows<{ var: string; value: string | null }>(
    `select var, value from settings t where ${isServerSetting(source)}`,
  );
  return new Map(
    await Promise.all(rows.map(async (row) => [row.var, await settingOf(row.value)] as const)),
  );
}
