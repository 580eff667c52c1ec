import type { Command } from "commander";
import { SECOND } from "../../base/clock.js";
import type { Backup, BackupSummary } from "../../features/backup/index.js";
import type { Progress } from "../../platform/database/copy/transfer.js";
import { configFromEnvironment } from "../installation.js";

export function dataCommands(program: Command): void {
  program
    .command("db")
    .description("Move the database")
    .command("copy")
    .description("Copy a stopped SQLite installation into a PostgreSQL database with no account")
    .requiredOption("--to <url>", "postgres://user:password@host/database")
    .action(({ to }: { to: string }) => copy(to));

  program
    .command("backup <file>")
    .description("Write the database and the media to a new file, also while serving")
    .action(async (file: string) => {
      const backup = await openBackup();
      console.log(`Wrote ${contents(await backup.write(file))} to ${file}`);
    });

  program
    .command("restore <file>")
    .description("Fill a stopped installation that has no account from a backup")
    .action(async (file: string) => {
      const backup = await openBackup();
      console.log(`Restored ${contents(await backup.restore(file))}`);
    });
}

async function openBackup(): Promise<Backup> {
  const { createBackup } = await import("../../features/backup/index.js");
  return createBackup({ config: configFromEnvironment() });
}

function contents({ rows, mediaFiles }: BackupSummary): string {
  return `${count(rows, "row")} and ${count(mediaFiles, "media file")}`;
}

function count(number: number, noun: string): string {
  return `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;
}

async function copy(url: string): Promise<void> {
  const { copyToPostgres } = await import("../../platform/database/copy/copy.js");
  const config = configFromEnvironment();
  const tables = await copyToPostgres({
    config,
    url,
    env: process.env,
    onProgress: createProgressReport(),
  });
  const width = Math.max(...tables.map(({ table }) => table.length));
  for (const { table, rows, checksum } of tables) {
    console.log(`${table.padEnd(width)} ${String(rows).padStart(10)}  ${checksum}`);
  }
  const total = tables.reduce((sum, { rows }) => sum + rows, 0);
  console.log(
    `Copied ${count(total, "row")} in ${tables.length} tables, and verified counts and checksums.`,
  );
  console.log("Set DATABASE_URL and start Kith. Media has not moved, so keep KITH_DATA_DIR.");
}

/** A line for each table and phase, and one a second while that lasts. */
function createProgressReport(): (progress: Progress) => void {
  let last = { step: "", at: 0 };
  return ({ phase, table, rows }) => {
    const now = { step: `${phase} ${table}`, at: performance.now() };
    if (now.step === last.step && now.at - last.at < SECOND) return;
    last = now;
    console.error(`${now.step}: ${count(rows, "row")}`);
  };
}
