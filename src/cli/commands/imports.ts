import { setTimeout } from "node:timers/promises";
import { Argument, type Command, Option } from "commander";
import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Features } from "../../features/features.js";
import {
  IMPORT_MODES,
  type Import,
  type ImportMode,
  MEMBER_EXPORT_TYPES,
  MEMBER_IMPORT_TYPES,
  type MemberExportType,
  type MemberImportType,
} from "../../features/imports/index.js";
import { readFileOrInput, streamFileOrInput, writeOutput } from "../files.js";
import { localAccount, withFeatures } from "../installation.js";
import { everyItem, printRow } from "../listing.js";

const BAR_WIDTH = 30;
const REDRAW_INTERVAL = 250;

const ROWS_TO_SHOW = ["failed", "would_remove", "removed"] as const;
/** Those of them that have a reason. */
const ITEMS_TO_SHOW = [
  "failed",
  "added",
  "would_add",
  "updated",
  "would_update",
  "unchanged",
] as const;

type ImportOptions = { mode: ImportMode; dryRun?: boolean };

export function importCommands(program: Command): void {
  program
    .command("import")
    .description(
      "Import a CSV file or an archive into an account, and list the rows that need a look",
    )
    .argument("<name>")
    .addArgument(new Argument("<type>").choices([...MEMBER_IMPORT_TYPES, "archive"]))
    .argument("<file>")
    .addOption(new Option("--mode <mode>").choices(IMPORT_MODES).default("merge"))
    .option("--dry-run", "change nothing, and show what would change")
    .action(importFile);

  program
    .command("export")
    .description("Write one of an account's lists as CSV, or its archive as a zip")
    .argument("<name>")
    .addArgument(new Argument("<type>").choices([...MEMBER_EXPORT_TYPES, "archive"]))
    .argument("[file]", "standard output if absent")
    .action(exportFile);
}

async function importFile(
  name: string,
  type: MemberImportType | "archive",
  path: string,
  options: ImportOptions,
): Promise<void> {
  const csv = type === "archive" ? undefined : { type, file: await readFileOrInput(path) };
  await withFeatures(async (features) => {
    const { imports } = features;
    const { id: accountId } = await localAccount(features, name);
    const { id } = await (csv
      ? imports.start(accountId, { ...csv, ...options })
      : startArchive(features, accountId, path, options));
    await finish(features, accountId, id);
  });
}

async function startArchive(
  features: Features,
  accountId: Id,
  path: string,
  options: ImportOptions,
): Promise<Import> {
  const { imports } = features;
  const upload = await streamFileOrInput(path);
  const all = await imports.list(accountId);
  const unfinished = all.find(({ type, state }) => type === "archive" && state === "running");
  if (unfinished) {
    if (options.dryRun && !unfinished.dryRun)
      throw invalid("An archive is still being imported. Run this without --dry-run to finish it");
    console.error("Finishing the archive that was begun earlier…");
    if (await finish(features, accountId, unfinished.id)) throw invalid("The import was stopped");
  }
  return imports.startArchive(accountId, { ...upload, ...options, attended: true });
}

/** Works through an import and reports on it. Says whether Ctrl-C stopped it. */
async function finish(features: Features, accountId: Id, id: Id): Promise<boolean> {
  const { imports } = features;
  let stopping: Promise<Import> | undefined;
  // Or else a running server would carry on with it.
  const stop = (): void => {
    stopping = imports.stop(accountId, id);
  };
  process.once("SIGINT", stop);
  const { type, counts } = await workThrough(features, accountId, id).finally(() =>
    process.off("SIGINT", stop),
  );
  const csv = type !== "archive";

  for (const outcome of csv ? ROWS_TO_SHOW : ITEMS_TO_SHOW) {
    const rows = everyItem((page) => imports.rows(accountId, id, { ...page, outcome }));
    for await (const { kind, line, address, reason } of rows) {
      if (!stopping && (csv || reason))
        printRow(line && `${kind ?? "line"} ${line}`, address, outcome, reason);
    }
  }
  const summary = Object.entries(counts).map(([outcome, rows]) => `${outcome}: ${rows}`);
  console.log(summary.join(", ").replaceAll("_", " "));
  if (counts.failed) process.exitCode = 1;
  return (await stopping) !== undefined;
}

/** The server would do this too, but it may not be running. */
async function workThrough({ imports, clock }: Features, accountId: Id, id: Id): Promise<Import> {
  let drawnAt = 0;
  for (let dueAt = await imports.advance(id); dueAt; dueAt = await imports.advance(id)) {
    if (process.stderr.isTTY && clock.now() - drawnAt > REDRAW_INTERVAL) {
      process.stderr.write(`${progressBar(await imports.get(accountId, id))}\r`);
      drawnAt = clock.now();
    }
    await setTimeout(Math.max(0, dueAt - clock.now()));
  }
  const finished = await imports.get(accountId, id);
  console.error(progressBar(finished));
  return finished;
}

function progressBar({ processed, total }: Import): string {
  const done = "#".repeat(Math.floor((processed / Math.max(total, 1)) * BAR_WIDTH));
  return `[${done.padEnd(BAR_WIDTH, "-")}] ${processed}/${total}`;
}

async function exportFile(
  name: string,
  type: MemberExportType | "archive",
  path?: string,
): Promise<void> {
  if (type === "archive" && path === undefined && process.stdout.isTTY)
    throw invalid("Name a file to write the archive to");
  await withFeatures(async (features) => {
    const { imports } = features;
    const { id } = await localAccount(features, name);
    const content =
      type === "archive" ? await imports.exportArchive(id) : [await imports.export(id, type)];
    await writeOutput(path, content);
  });
}
