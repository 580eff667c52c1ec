import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { KithError, messageOf } from "../../../base/errors.js";

const folders = new Set<string>();

/** SQLite's own `:memory:` has no write-ahead log, so a reader could not work beside the writer. */
export function createScratchFolder(): string {
  try {
    const folder = mkdtempSync(join(tmpdir(), "kith-memory-"));
    if (folders.size === 0) process.on("exit", removeAll);
    folders.add(folder);
    return folder;
  } catch (cause) {
    const message = `Cannot make a temporary folder for the database: ${messageOf(cause)}`;
    throw new KithError(500, "database_unreadable", message, { cause });
  }
}

export function removeScratchFolder(folder: string): void {
  if (!folders.delete(folder)) return;
  if (folders.size === 0) process.off("exit", removeAll);
  rmSync(folder, { recursive: true, force: true });
}

function removeAll(): void {
  for (const folder of folders) removeScratchFolder(folder);
}
