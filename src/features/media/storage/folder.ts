import { randomUUID } from "node:crypto";
import { mkdir, open, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { Readable } from "node:stream";
import { checkKey, isKey, type Storage, storageUnavailable } from "./storage.js";

export function createFolderStorage(root: string): Storage {
  const pathOf = (key: string): string => join(root, checkKey(key));

  async function sizeOf(key: string): Promise<number | undefined> {
    const stats = await stat(pathOf(key)).catch(ignoreMissing);
    return stats?.isFile() ? stats.size : undefined;
  }

  async function* list(folder = ""): ReturnType<Storage["list"]> {
    const path = folder ? pathOf(folder) : root;
    for (const entry of (await readdir(path, { withFileTypes: true }).catch(ignoreMissing)) ?? []) {
      const key = posix.join(folder, entry.name);
      if (!isKey(key)) continue;
      if (entry.isDirectory()) yield* list(key);
      const size = await sizeOf(key);
      if (size !== undefined) yield { key, size };
    }
  }

  return {
    async put(key, bytes) {
      const path = pathOf(key);
      // Not a valid key, so never listed or served.
      const partial = join(dirname(path), `.${randomUUID()}`);
      try {
        await mkdir(dirname(path), { recursive: true });
        await writeFile(partial, bytes, { flush: true });
        await rename(partial, path);
        await syncFolders(dirname(path), dirname(root));
      } catch (cause) {
        await rm(partial, { force: true }).catch(() => {});
        throw storageUnavailable(cause);
      }
    },
    async read(key, range) {
      const file = await open(pathOf(key)).catch(ignoreMissing);
      return file && (Readable.toWeb(file.createReadStream(range)) as ReadableStream<Uint8Array>);
    },
    sizeOf,
    delete: async (key) => rm(pathOf(key), { force: true }),
    list,
  };
}

/** A new name is durable only once its folder is, and that folder may be new as well. */
async function syncFolders(folder: string, last: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
  if (folder !== last) await syncFolders(dirname(folder), last);
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code === "ENOENT" || error.code === "ENOTDIR") return undefined;
  throw storageUnavailable(error);
}
