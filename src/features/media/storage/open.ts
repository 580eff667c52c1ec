import { join } from "node:path";
import type { Clock } from "../../../base/clock.js";
import type { Config } from "../../../platform/settings/config.js";
import { createFolderStorage } from "./folder.js";
import type { Storage } from "./storage.js";

export async function openStorage(config: Config, clock: Clock): Promise<Storage> {
  if (!config.s3) return createFolderStorage(join(config.dataDir, "media"));
  const { createS3Storage } = await import("./s3.js");
  return createS3Storage(config.s3, clock);
}
