import { KithError } from "../../base/errors.js";
import { restoreIndexes, suspendIndexes } from "../../platform/database/bulk.js";
import { readForeign } from "../../platform/database/foreign.js";
import { createSealing } from "../notifications/index.js";
import type { AdoptionDeps, AdoptOptions, Scene } from "./context.js";
import { leftBehind } from "./left-behind.js";
import { describeSource } from "./mastodon/database.js";
import { loadEmojis } from "./mastodon/emojis.js";
import { readEnvironment } from "./mastodon/environment.js";
import { openSourceFiles } from "./mastodon/files.js";
import { loadPeople } from "./mastodon/people.js";
import { selectPosts } from "./mastodon/selection.js";
import { readSettings } from "./mastodon/settings.js";
import { addsUp, type Count, type Loss, type Report } from "./report.js";
import { MANY_ROWS, type Run, runStep } from "./run.js";
import { allSteps } from "./steps/all.js";
import { finishing } from "./target/finishing.js";
import { openTarget, sourceChanged } from "./target/target.js";

export interface Adopting {
  /** Fills an installation that has no account from a Mastodon server, which it only reads. */
  mastodon(options: AdoptOptions): Promise<Report>;
}

export function createAdoption(deps: AdoptionDeps): Adopting {
  return { mastodon: (options) => adopt(deps, options) };
}

async function adopt(deps: AdoptionDeps, options: AdoptOptions): Promise<Report> {
  const { clock } = deps;
  const { dryRun, onProgress } = options;
  const environment = readEnvironment(options);
  const config = { ...deps.config, ...environment.names };
  const { database: address, filesAt } = environment;

  let reached = false;
  return readForeign(address, async (database) => {
    reached = true;
    onProgress?.({ doing: "looking at Mastodon's database" });
    const source = await describeSource(database);
    const files = await openSourceFiles(environment, source, clock);
    const { fingerprint } = source;
    const target = dryRun
      ? undefined
      : await openTarget({ ...deps, config }, { fingerprint, filesAt });
    try {
      const now = target?.adoption.at ?? clock.now();
      onProgress?.({ doing: "choosing the posts to carry" });
      const people = await loadPeople(source, config);
      const scene: Scene = {
        config,
        now,
        environment,
        source,
        settings: await readSettings(source),
        people,
        selection: await selectPosts(source, people, now),
        emojis: await loadEmojis(source, filesAt),
        seal: target ? createSealing(target.platform.db, target.storage).seal : async () => "",
      };
      const report = await carryAll({ scene, files, target, onProgress });
      if (!target) return report;
      const after = await readForeign(address, describeSource);
      if (after.fingerprint !== fingerprint) throw sourceChanged("while it was being read");
      await target.finish();
      return report;
    } finally {
      await target?.platform.close();
    }
  }).catch((error) => {
    if (reached || !(error instanceof KithError)) throw error;
    throw new KithError(
      error.status,
      error.code,
      `${error.message}. If Mastodon's database is elsewhere, name it with --database.`,
    );
  });
}

async function carryAll(run: Run): Promise<Report> {
  const { scene, target, onProgress } = run;
  const steps = allSteps(scene);
  const counts: Count[] = [];
  const losses: Loss[] = [];
  if (scene.selection.posts.ids.length >= MANY_ROWS)
    await target?.once("unindexed", suspendIndexes);
  for (const step of steps) {
    const { inMastodon, tally } = await runStep(run, step);
    counts.push({ what: step.name, inMastodon, carried: tally.carried, leftOut: tally.leftOut });
    for (const [why, reason] of Object.entries(tally.reasons))
      losses.push({ what: step.name, why, ...reason });
  }
  if (target) onProgress?.({ doing: "indexing, linking and counting" });
  await target?.once("indexed", restoreIndexes);
  await target?.once("linked", finishing(scene));
  for (const [at, count] of counts.entries()) {
    const stored = steps[at]?.stored;
    if (target && stored) count.inKith = await target.count(stored);
  }
  refuseMismatch(counts);
  const rest = leftBehind(scene, steps);
  return {
    version: scene.source.version,
    counts,
    losses: [...losses, ...rest.losses],
    variables: rest.variables,
  };
}

function refuseMismatch(counts: Count[]): void {
  const wrong = counts
    .filter((count) => !addsUp(count))
    .map(
      ({ what, inMastodon, carried, leftOut, inKith = carried }) =>
        `of ${inMastodon} ${what}, ${leftOut} were left out and ${carried} carried, and Kith has ${inKith}`,
    );
  if (wrong.length === 0) return;
  const message = `The counts do not agree: ${wrong.join("; ")}. Kith will not serve this database. Mastodon is as it was.`;
  throw new KithError(500, "adoption_mismatch", message);
}
