import { sql } from "kysely";
import { HOUR } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import { type Adoption, writeAdoption } from "../../platform/adoption.js";
import { tuneForLoading } from "../../platform/database/bulk.js";
import { withNewDatabase, withSnapshot } from "../../platform/database/copy/installation.js";
import type { Transaction } from "../../platform/database/database.js";
import { SCHEMA_VERSION } from "../../platform/database/migrate.js";
import { readSetting, writeSetting } from "../../platform/database/settings.js";
import {
  type Basics,
  type OpenPlatform,
  openPlatform,
  prepareDataDir,
} from "../../platform/open.js";
import type { Config } from "../../platform/settings/config.js";
import { openStorage, type Storage } from "../media/index.js";
import type { Work } from "./batch.js";
import type { Tally } from "./report.js";

/** Present from the start of an adoption until its counts have been compared. */
const PROGRESS = "adoption_progress";

interface Progress {
  /** Of Mastodon's database. */
  fingerprint: string;
  tallies: Record<string, Tally>;
}

/** The installation that is being filled. */
export interface Target {
  platform: OpenPlatform;
  storage: Storage;
  adoption: Adoption;
  tallyOf(step: string): Tally | undefined;
  commit(step: string, tally: Tally, work: Work): Promise<void>;
  count(from: string): Promise<number>;
  /** From then on it can be served. */
  finish(): Promise<void>;
}

/** Makes the database, or opens the one that an earlier run left unfinished. */
export async function openTarget(
  basics: Basics,
  { fingerprint, filesAt }: { fingerprint: string; filesAt: string },
): Promise<Target> {
  const { config, clock } = basics;
  await prepareDataDir(config.dataDir);
  const earlier = await peekProgress(config);
  if (earlier && earlier.fingerprint !== fingerprint)
    throw sourceChanged("since the adoption began");
  if (!earlier) await withNewDatabase(config, SCHEMA_VERSION, async () => {});
  const postgres = config.postgres && { ...config.postgres, statementTimeout: 6 * HOUR };
  const platform = await openPlatform({ ...basics, config: { ...config, postgres } });
  const { db } = platform;
  const adoption = platform.adoption ?? { at: clock.now(), filesAt, finished: false };
  let progress = earlier ?? { fingerprint, tallies: {} };

  async function advance(
    next: Progress,
    work: (tx: Transaction) => Promise<unknown>,
  ): Promise<void> {
    await db.transaction(async (tx) => {
      await tx.lock(PROGRESS);
      const stored = await readSetting(tx, PROGRESS);
      if (stored !== undefined && stored !== JSON.stringify(progress))
        throw new KithError(409, "adopting_twice", "Another `kith adopt` is filling this database");
      await writeSetting(tx, PROGRESS, JSON.stringify(next));
      await work(tx);
    });
    progress = next;
  }

  try {
    await advance(progress, (tx) => writeAdoption(tx, adoption));
    await db.transaction(tuneForLoading);
    return {
      platform,
      adoption,
      storage: await openStorage(config, clock),
      tallyOf: (step) => structuredClone(progress.tallies[step]),
      commit: (step, tally, work) =>
        advance({ fingerprint, tallies: { ...progress.tallies, [step]: tally } }, (tx) =>
          work(tx, platform),
        ),
      async count(from) {
        const { rows } = await sql<{
          total: number;
        }>`select count(*) as total from ${sql.raw(from)}`.execute(db.query);
        return rows[0]?.total ?? 0;
      },
      finish: () =>
        advance(progress, async (tx) => {
          await tx.query.deleteFrom("settings").where("name", "=", PROGRESS).execute();
          await writeAdoption(tx, { ...adoption, finished: true });
        }),
    };
  } catch (error) {
    await platform.close();
    throw error;
  }
}

export function sourceChanged(when: string): KithError {
  const message = `Mastodon's database has changed ${when}, so what has been carried is out of date. Stop Mastodon, delete or drop Kith's database, and run the command again. Files that have been copied are kept.`;
  return new KithError(409, "source_changed", message);
}

/** Without opening the database as Kith's, which would migrate it whoever's it is. */
async function peekProgress(config: Config): Promise<Progress | undefined> {
  const read = withSnapshot(config, async ({ tables, rows }) => {
    for (const table of tables.filter(({ name }) => name === "settings"))
      for await (const batch of rows(table))
        for (const [name, value] of batch) if (name === PROGRESS && value) return JSON.parse(value);
    return undefined;
  });
  // Whatever is wrong with the database is said when it is made.
  return read.catch(() => undefined);
}
