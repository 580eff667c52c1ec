import type { BackupSummary } from "./archive.js";
import type { BackupDeps } from "./context.js";
import { restore } from "./restore.js";
import { backUp } from "./write.js";

/** The database and the media, to and from one file. */
export interface Backup {
  write(file: string): Promise<BackupSummary>;
  restore(file: string): Promise<BackupSummary>;
}

export function createBackup({ config }: BackupDeps): Backup {
  return { write: (file) => backUp(config, file), restore: (file) => restore(config, file) };
}
