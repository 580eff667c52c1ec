import type { Command } from "commander";
import { SECOND } from "../../base/clock.js";
import type { Count, Loss, Progress, Report } from "../../features/adoption/index.js";
import { createLogger } from "../../platform/logger.js";
import { readSettings } from "../../platform/settings/environment.js";
import { basicsFromEnvironment } from "../installation.js";
import { printRow } from "../listing.js";

type Options = { dryRun?: boolean; database?: string; media?: string };

export function adoptCommand(program: Command): void {
  program
    .command("adopt")
    .description("Take over another server in place")
    .command("mastodon <folder>")
    .description(
      "Fill an installation that has no account from a stopped Mastodon, whose .env.production is in the folder",
    )
    .option("--dry-run", "say what would be carried and what would not, and write nothing")
    .option("--database <url>", "Mastodon's database, if not where its settings say")
    .option("--media <folder>", "Mastodon's files, if not where its settings say")
    .action(async (folder: string, { dryRun, database, media }: Options) => {
      const { createAdoption } = await import("../../features/adoption/index.js");
      const { origin, handleDomain } = readSettings(process.env);
      // Its queries are large by design, and warnings of slow ones would bury its progress.
      const log = createLogger("error");
      const report = await createAdoption({ ...basicsFromEnvironment(), log }).mastodon({
        folder,
        dryRun,
        databaseUrl: database,
        mediaFolder: media,
        given: { origin, handleDomain },
        onProgress: createProgressReport(),
      });
      for (const line of describe(report, dryRun)) printRow(line);
    });
}

const figure = (count: number): string => count.toLocaleString("en-US");

/** A line for each thing that is done, and one every few seconds while that lasts. */
function createProgressReport(): (progress: Progress) => void {
  let last = { doing: "", at: 0 };
  return ({ doing, rows }) => {
    if (doing === last.doing && performance.now() - last.at < 3 * SECOND) return;
    last = { doing, at: performance.now() };
    console.error(rows ? `${doing}: ${figure(rows.done)} of ${figure(rows.of)}` : doing);
  };
}

function describe({ version, counts, losses, variables }: Report, dryRun?: boolean): string[] {
  const present = counts.filter(({ inMastodon }) => inMastodon > 0);
  const width = Math.max(...present.map(({ what }) => what.length), 0);
  const line = (what: string, cells: string[]): string =>
    (what.padEnd(width) + cells.map((cell) => cell.padStart(12)).join("")).trimEnd();
  const row = ({ what, inMastodon, carried, leftOut, inKith }: Count): string =>
    line(
      what,
      [inMastodon, leftOut, carried, ...(inKith === undefined ? [] : [inKith])].map(figure),
    );
  return [
    line("", ["Mastodon", "Left out", "Carried", ...(dryRun ? [] : ["In Kith"])]),
    ...present.map(row),
    "",
    "Not carried, or not as it was:",
    ...losses.map(describeLoss),
    "",
    dryRun
      ? `This was a dry run of Mastodon ${version}, and nothing was written. Kith would be started with:`
      : `Adopted Mastodon ${version}, and the counts agree. Leave it stopped, and start Kith with:`,
    ...Object.entries(variables).map(([name, value]) => `  ${name}=${value}`),
  ];
}

function describeLoss({ what, why, count, examples = [] }: Loss): string {
  const more = count !== undefined && count > examples.length ? ", …" : "";
  const named = examples.length > 0 ? ` (${examples.join(", ")}${more})` : "";
  return `- ${what}${count === undefined ? "" : `, ${figure(count)}`}: ${why}${named}`;
}
