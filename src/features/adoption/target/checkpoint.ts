import { KithError } from "../../../base/errors.js";
import { withSnapshot } from "../../../platform/database/copy/installation.js";
import type { Transaction } from "../../../platform/database/database.js";
import { readSetting, writeSetting } from "../../../platform/database/settings.js";
import type { Config } from "../../../platform/settings/config.js";
import type { Tally } from "../report.js";

/** Present from the start of an adoption until its counts have been compared. */
const SETTING = "adoption_progress";

export interface Checkpoint {
  /** Of Mastodon's database. */
  fingerprint: string;
  tallies: Record<string, Tally>;
}

export async function moveCheckpoint(
  tx: Transaction,
  from: Checkpoint,
  to: Checkpoint,
): Promise<void> {
  await tx.lock(SETTING);
  const stored = await readSetting(tx, SETTING);
  if (stored !== undefined && stored !== JSON.stringify(from))
    throw new KithError(409, "adopting_twice", "Another `kith adopt` is filling this database");
  await writeSetting(tx, SETTING, JSON.stringify(to));
}

export async function dropCheckpoint(tx: Transaction): Promise<void> {
  await tx.query.deleteFrom("settings").where("name", "=", SETTING).execute();
}

/** Without opening the database as Kith's, which would migrate it whoever's it is. */
export async function peekCheckpoint(config: Config): Promise<Checkpoint | undefined> {
  const read = withSnapshot(config, async ({ tables, rows }) => {
    for (const table of tables.filter(({ name }) => name === "settings"))
      for await (const batch of rows(table))
        for (const [name, value] of batch) if (name === SETTING && value) return JSON.parse(value);
    return undefined;
  });
  // Whatever is wrong with the database is said when it is made.
  return read.catch(() => undefined);
}
