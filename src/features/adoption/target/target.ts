import { sql } from "kysely";
import { HOUR } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { type Adoption, writeAdoption } from "../../../platform/adoption.js";
import { tuneForLoading } from "../../../platform/database/bulk.js";
import { withNewDatabase } from "../../../platform/database/copy/installation.js";
import { SCHEMA_VERSION } from "../../../platform/database/migrate.js";
import {
  type Basics,
  type OpenPlatform,
  openPlatform,
  prepareDataDir,
} from "../../../platform/open.js";
import { openStorage, type Storage } from "../../media/index.js";
import { type FilledBatch, type Work, writeRows } from "../batch.js";
import { newTally, type Tally } from "../report.js";
import { type Checkpoint, dropCheckpoint, moveCheckpoint, peekCheckpoint } from "./checkpoint.js";
import { type Loader, startLoader } from "./loader.js";

/** Each touches much the same pages of the indexes. */
const BATCHES_PER_COMMIT = 8;

/** The installation that is being filled. */
export interface Target {
  platform: OpenPlatform;
  storage: Storage;
  adoption: Adoption;
  tallyOf(step: string): Tally | undefined;
  /** A `large` step has no `afterRows`. */
  startSaving(step: string, large: boolean): Saving;
  /** Does `work` unless an earlier run has. */
  once(name: string, work: Work): Promise<void>;
  count(from: string): Promise<number>;
  /** From then on it can be served. */
  finish(): Promise<void>;
}

/** Commits a step's batches a few at a time, while the next are converted. */
export interface Saving {
  /** `tally` is as it stands after the batch. */
  add(batch: FilledBatch, tally: Tally): Promise<void>;
  /** Commits what is left. Without `tally`, the step is not done. */
  end(tally?: Tally): Promise<void>;
}

/** Makes the database, or opens the one that an earlier run left unfinished. */
export async function openTarget(
  basics: Basics,
  { fingerprint, filesAt }: { fingerprint: string; filesAt: string },
): Promise<Target> {
  const { clock } = basics;
  const postgres = basics.config.postgres && {
    ...basics.config.postgres,
    statementTimeout: 6 * HOUR,
  };
  const config = { ...basics.config, postgres };
  await prepareDataDir(config.dataDir);
  const earlier = await peekCheckpoint(config);
  if (earlier && earlier.fingerprint !== fingerprint)
    throw sourceChanged("since the adoption began");
  if (!earlier) await withNewDatabase(config, SCHEMA_VERSION, async () => {});
  const platform = await openPlatform({ ...basics, config });
  const { db } = platform;
  const adoption = platform.adoption ?? { at: clock.now(), filesAt, finished: false };
  let checkpoint = earlier ?? { fingerprint, tallies: {} };

  const writing =
    (work: Work) =>
    (from: Checkpoint, to: Checkpoint): Promise<void> =>
      db.transaction(async (tx) => {
        await moveCheckpoint(tx, from, to);
        await work(tx, platform);
      });

  async function advance(tallies: Checkpoint["tallies"], commit: Loader["commit"]): Promise<void> {
    const next = { fingerprint, tallies: { ...checkpoint.tallies, ...tallies } };
    await commit(checkpoint, next);
    checkpoint = next;
  }

  function startSaving(step: string, large: boolean): Saving {
    const loader = large ? startLoader(config) : undefined;
    const held: FilledBatch[] = [];
    let [added, latest]: [number, Tally?] = [0];
    let committing: Promise<void> | undefined;

    async function commit(tally: Tally | undefined): Promise<void> {
      await committing;
      if (!tally) return;
      const batches = held.splice(0);
      const here: Work = async (tx) => {
        await writeRows(tx, batches);
        for (const work of batches.flatMap(({ works }) => works)) await work(tx, platform);
      };
      committing = advance({ [step]: tally }, loader?.commit ?? writing(here));
      // It is awaited before the next, or at the end.
      committing.catch(() => {});
    }

    return {
      async add(batch, tally) {
        if (loader && batch.works.length > 0) throw new Error(`${step} is too large for afterRows`);
        if (loader) loader.add(batch);
        else held.push(batch);
        latest = structuredClone(tally);
        if (++added % BATCHES_PER_COMMIT === 0) await commit(latest);
      },
      end: (tally) =>
        commit(tally ? { ...tally, done: true } : latest)
          .then(() => committing)
          .finally(loader?.close),
    };
  }

  try {
    await advance(
      {},
      writing((tx) => writeAdoption(tx, adoption)),
    );
    await db.transaction(tuneForLoading);
    return {
      platform,
      adoption,
      storage: await openStorage(config, clock),
      tallyOf: (step) => structuredClone(checkpoint.tallies[step]),
      startSaving,
      once: async (name, work) =>
        checkpoint.tallies[name] ? undefined : advance({ [name]: newTally() }, writing(work)),
      async count(from) {
        const { rows } = await sql<{
          total: number;
        }>`select count(*) as total from ${sql.raw(from)}`.execute(db.query);
        return rows[0]?.total ?? 0;
      },
      finish: () =>
        advance(
          {},
          writing(async (tx) => {
            await dropCheckpoint(tx);
            await writeAdoption(tx, { ...adoption, finished: true });
          }),
        ),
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
