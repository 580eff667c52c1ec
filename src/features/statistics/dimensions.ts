import { type RawBuilder, sql } from "kysely";
import { databaseFacts } from "../../platform/database/facts.js";
import type { Platform } from "../../platform/platform.js";
import { VERSION } from "../../platform/version.js";
import type { DailyFigures } from "./daily.js";
import {
  accountsOn,
  type Days,
  idWithin,
  postsTagged,
  read,
  type Subject,
  timeWithin,
  visitsIn,
} from "./sources.js";

export interface Share {
  key: string;
  /** For people. */
  name: string;
  value: number | string;
  unit?: "bytes";
}

interface Ranking {
  /** Rows of `key`, and of `weight` if a row does not count as one. */
  rows(days: Days, subject: Subject, key: string): RawBuilder<unknown>;
  weighted?: true;
  nameOf?(key: string): string;
}

function languageName(code: string): string {
  if (code === "und") return "Unknown";
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(code) ?? code;
  } catch {
    // Another server chose the code.
    return code;
  }
}

const RANKINGS = {
  languages: {
    rows: (days) => sql`select locale as key from users
      where locale is not null and account_id in (select who from (${visitsIn(days)}) as seen)`,
    nameOf: languageName,
  },
  sources: {
    rows: (days) => sql`select coalesce(apps.name, 'web') as key
      from users join accounts on accounts.id = users.account_id
      left join apps on apps.id = joined_through where ${timeWithin("accounts.created_at", days)}`,
    nameOf: (key) => (key === "web" ? "Website" : key),
  },
  servers: {
    rows: (days) => sql`select domain as key
      from posts join accounts on accounts.id = posts.account_id where ${idWithin("posts.id", days)}`,
  },
  tag_servers: {
    rows: (days, subject, key) => sql`select domain as key from ${postsTagged(key, subject, days)}`,
  },
  tag_languages: {
    rows: (days, subject, key) =>
      sql`select coalesce(language, 'und') as key from ${postsTagged(key, subject, days)}`,
    nameOf: languageName,
  },
  instance_accounts: {
    rows: (_, subject, key) => sql`select username as key, followers as weight
      from accounts join account_stats on account_id = accounts.id where id in ${accountsOn(key, subject)}`,
    weighted: true,
  },
  instance_languages: {
    rows: (days, subject, key) => sql`select coalesce(language, 'und') as key from posts
      where account_id in ${accountsOn(key, subject)} and ${idWithin("id", days)} and boost_of_id is null`,
    nameOf: languageName,
  },
} satisfies Record<string, Ranking>;

export type DimensionKey = keyof typeof RANKINGS | "space_usage" | "software_versions";
export const DIMENSION_KEYS = [
  ...Object.keys(RANKINGS),
  "space_usage",
  "software_versions",
] as DimensionKey[];

export async function dimensionOf(
  { db, daily }: Platform & { daily: DailyFigures },
  key: DimensionKey,
  days: Days,
  limit: number,
  subject: Subject,
): Promise<Share[]> {
  if (key === "space_usage" || key === "software_versions") {
    const { name, version, bytes } = await databaseFacts(db);
    const database = { key: name.toLowerCase(), name };
    if (key === "software_versions") {
      return [
        { key: "kith", name: "Kith", value: VERSION },
        { key: "node", name: "Node.js", value: process.versions.node },
        { ...database, value: version },
      ];
    }
    const media = (await daily(7)).findLast(({ mediaBytes }) => mediaBytes !== null)?.mediaBytes;
    const shares: Share[] = [{ ...database, value: bytes, unit: "bytes" }];
    if (typeof media === "number")
      shares.push({ key: "media", name: "Media storage", value: media, unit: "bytes" });
    return shares;
  }

  const { rows, weighted, nameOf = String }: Ranking = RANKINGS[key];
  const found = await read<{ key: string; value: number }>(
    db,
    sql`select key, ${weighted ? sql`max(weight)` : sql`count(*)`} as value
      from (${rows(days, subject, key)}) as ranked group by key order by value desc, key limit ${limit}`,
  );
  return found.map((row) => ({ ...row, name: nameOf(row.key) }));
}
