import { access, constants, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Clock } from "../../../base/clock.js";
import { KithError, messageOf } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { S3Config } from "../../../platform/settings/config.js";
import {
  adoptedPathOf,
  foldersOfId,
  isKey,
  keyOfAdoptedPath,
  openBucket,
} from "../../media/index.js";
import type { Source } from "./database.js";
import type { Environment } from "./environment.js";

/** Mastodon's media, by path. */
export interface SourceFiles {
  sizeOf(path: string): Promise<number | undefined>;
  read(path: string): Promise<Uint8Array>;
}

/** A file of Mastodon's, and what it is called here. */
export interface AdoptedFile {
  path: string;
  key: string;
  url: string;
  /** Its name is not fit for a key, and so its address changes. */
  renamed: boolean;
}

const MAX_NAME_LENGTH = 80;
const SAMPLES = 20;

export function pathOf(kind: string, id: Id, style: string, name: string): string {
  return `${kind}/${foldersOfId(id)}/${style}/${name.replaceAll("/", "_")}`;
}

/** `kind` is a folder, such as `accounts/avatars`. */
export function adoptedFile(filesAt: string, ...place: Parameters<typeof pathOf>): AdoptedFile {
  const path = pathOf(...place);
  const same = keyOfAdoptedPath(path) ?? "";
  const key = isKey(same) ? same : same.replace(/[^/]*$/, plainName);
  return { path, key, url: filesAt + adoptedPathOf(key), renamed: key !== same };
}

/** Early versions kept the name that a file was uploaded under. */
function plainName(name: string): string {
  const [, start = "", extension = ""] = /^(.*?)(\.\w{1,5})?$/s.exec(name) ?? [];
  return (start.replace(/[^\w-]/g, "_").slice(0, MAX_NAME_LENGTH) || "file") + extension;
}

/** Refuses a place that has none of the newest uploads, as it is most likely the wrong one. */
export async function openSourceFiles(
  { media }: Environment,
  source: Source,
  clock: Clock,
): Promise<SourceFiles> {
  const place = "s3" in media ? media.s3.url : media.folder;
  const opened = "s3" in media ? await inBucket(media.s3, clock) : inFolder(media.folder);
  const unreadable =
    (path: string) =>
    (error: Error): never => {
      const message = `Cannot read ${path} in ${place}: ${messageOf(error.cause ?? error)}`;
      throw new KithError(503, "mastodon_media_unreadable", message, { cause: error });
    };
  const files: SourceFiles = {
    sizeOf: (path) => opened.sizeOf(path).catch(unreadable(path)),
    read: (path) => opened.read(path).catch(unreadable(path)),
  };

  const newest = await source.rows<{ id: Id; name: string }>(
    `select id, file_file_name as name from media_attachments
      where remote_url = '' and file_file_name is not null order by id desc limit ${SAMPLES}`,
  );
  for (const { id, name } of newest)
    if (await files.sizeOf(pathOf("media_attachments/files", id, "original", name))) return files;
  if (newest.length === 0) return files;
  const message = `None of Mastodon's newest uploads is in ${place}. Name the folder that holds media_attachments with --media.`;
  throw new KithError(422, "mastodon_media_missing", message);
}

function inFolder(folder: string): SourceFiles {
  return {
    async sizeOf(path) {
      const found = await stat(join(folder, path)).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== "ENOENT" && error.code !== "ENOTDIR") throw error;
      });
      if (!found?.isFile()) return undefined;
      // So that a dry run finds it too. Only Mastodon's own user may read a suspended member's.
      await access(join(folder, path), constants.R_OK);
      return found.size;
    },
    read: (path) => readFile(join(folder, path)),
  };
}

async function inBucket(s3: S3Config, clock: Clock): Promise<SourceFiles> {
  const bucket = await openBucket(s3, clock, (path) =>
    path.split("/").map(encodeURIComponent).join("/"),
  );
  return {
    sizeOf: bucket.sizeOf,
    async read(path) {
      const content = await bucket.read(path);
      if (!content) throw new Error("it has just been deleted");
      return buffer(content);
    },
  };
}
