import { writeFile } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { Argument, type Command, Option } from "commander";
import { KithError, messageOf } from "../../base/errors.js";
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
import { readFileOrInput } from "../files.js";
import { localAccount, withFeatures } from "../installation.js";
import { everyItem, printRow } from "../listing.js";

const BAR_WIDTH = 30;
const REDRAW_INTERVAL = 250;

export function importCommands(program: Command): void {
  program
    .command("import")
    .description("Import a CSV file into an account, and list the rows that need a look")
    .argument("<name>")
    .addArgument(new Argument("<type>").choices(MEMBER_IMPORT_TYPES))
    .argument("<file>")
    .addOption(new Option("--mode <mode>").choices(IMPORT_MODES).default("merge"))
    .option("--dry-run", "change nothing, and show what would change")
    .action(importFile);

  program
    .command("export")
    .description("Write one of an account's lists as CSV")
    .argument("<name>")
    .addArgument(new Argument("<type>").choices(MEMBER_EXPORT_TYPES))
    .argument("[file]", "standard output if absent")
    .action(exportFile);
}

async function importFile(
  name: string,
  type: MemberImportType,
  path: string,
  options: { mode: ImportMode; dryRun?: boolean },
): Promise<void> {
  const file = await readFileOrInput(path);
  await withFeatures(async (features) => {
    const { imports } = features;
    const { id: accountId } = await localAccount(features, name);
    const { id } = await imports.start(accountId, { type, file, ...options });
    const { counts } = await workThrough(features, accountId, id);

    for (const outcome of ["failed", "would_remove", "removed"] as const) {
      const rows = everyItem((page) => imports.rows(accountId, id, { ...page, outcome }));
      for await (const { line, address, reason } of rows) {
        printRow(line && `line ${line}`, address, outcome, reason);
      }
    }
    const summary = Object.entries(counts).map(([outcome, rows]) => `${outcome}: ${rows}`);
    console.log(summary.join(", ").replaceAll("_", " "));
    if (counts.failed) process.exitCode = 1;
  });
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
  const done = "#".repeat(Math.floor((processed / total) * BAR_WIDTH));
  return `[${done.padEnd(BAR_WIDTH, "-")}] ${processed}/${total}`;
}

async function exportFile(name: string, type: MemberExportType, path?: string): Promise<void> {
  const csv = await withFeatures(async (features) =>
    features.imports.export((await localAccount(features, name)).id, type),
  );
  if (path === undefined) return void process.stdout.write(csv);
  await writeFile(path, csv, { mode: 0o600 }).catch((cause) => {
    throw new KithError(400, "file_unwritable", `Cannot write ${path}: ${messageOf(cause)}`);
  });
}
