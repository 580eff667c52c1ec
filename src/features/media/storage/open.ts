import { join } from "node:path";
import type { Clock } from "../../../base/clock.js";
import type { Config } from "../../../platform/settings/config.js";
import { createFolderStorage } from "./folder.js";
import type { createS3Storage } from "./s3.js";
import type { Storage } from "./storage.js";

export async function openStorage(config: Config, clock: Clock): Promise<Storage> {
  if (!config.s3) return createFolderStorage(join(config.dataDir, "media"));
  return openBucket(config.s3, clock);
}

export async function openBucket(
  ...settings: Parameters<typeof createS3Storage>
): Promise<Storage> {
  return (await import("./s3.js")).createS3Storage(...settings);
}
