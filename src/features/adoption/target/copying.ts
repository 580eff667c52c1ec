import { createGate } from "../../../base/gate.js";
import { MEBIBYTE, type Storage } from "../../media/index.js";
import type { SourceFiles } from "../mastodon/files.js";

export interface FileCopy {
  /** Among Mastodon's files. */
  path: string;
  key: string;
  convert?(bytes: Uint8Array): Promise<Uint8Array>;
}

const AT_ONCE = 8;
/** A file is held whole, so those over this size go one at a time. */
const LARGE = 4 * MEBIBYTE;

/** Returns the paths that Mastodon's storage lacks. Without `to`, it only looks. */
export async function copyFiles(
  files: FileCopy[],
  from: SourceFiles,
  to?: Storage,
): Promise<string[]> {
  const missing = new Set<string>();
  const waiting = files.values();
  const alone = createGate(
    { running: 1, waiting: AT_ONCE },
    () => new Error("Too many are waiting"),
  );

  async function copy({ path, key, convert }: FileCopy): Promise<void> {
    const size = await from.sizeOf(path);
    if (size === undefined) return void missing.add(path);
    // An earlier run has brought it.
    if (!to || (!convert && (await to.sizeOf(key)) === size)) return;
    const transfer = async (): Promise<void> => {
      const bytes = await from.read(path);
      await to.put(key, convert ? await convert(bytes) : bytes);
    };
    await (size > LARGE ? alone(transfer) : transfer());
  }

  const work = async (): Promise<void> => {
    for (const file of waiting) await copy(file);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return [...missing].sort();
}
