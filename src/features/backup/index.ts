export type { BackupSummary } from "./archive.js";
export { type Backup, createBackup } from "./backup.js";
