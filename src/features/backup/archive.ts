import { createHash, type Hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import tar from "tar-stream";
import { KithError, messageOf } from "../../base/errors.js";
import type { Table } from "../../platform/database/copy/snapshot.js";

// A backup is a tar file: the manifest, each table in gzipped batches of rows, the media, and last
// a checksum of all that.
export const MANIFEST = "kith-backup.json";
export const TABLES = "tables/";
export const MEDIA = "media/";
const CHECKSUM = "sha256";

export const FORMAT = 1;
const MAX_ENTRY_BYTES = 2 ** 30;

export interface Manifest {
  format: number;
  /** Of the schema. */
  version: number;
  tables: Table[];
}

export interface BackupSummary {
  rows: number;
  mediaFiles: number;
}

export interface Entry {
  name: string;
  bytes: Buffer;
}

function addTo(hash: Hash, { name, bytes }: Entry): void {
  hash.update(`${name} ${bytes.length}\n`).update(bytes);
}

export type AddEntry = (entry: Entry) => Promise<void>;

/** Only its owner may read the file, as it holds private keys. */
export async function writeArchive<Result>(
  file: string,
  fill: (add: AddEntry) => Promise<Result>,
): Promise<Result> {
  const handle = await open(file, "wx", 0o600);
  const pack = tar.pack();
  const hash = createHash("sha256");
  const written = pipeline(pack, handle.createWriteStream({ flush: true }));
  const failure = written.then(
    () => undefined,
    (error: unknown) => error,
  );
  const add: AddEntry = (entry) =>
    new Promise((resolve, reject) => {
      addTo(hash, entry);
      const done = (error?: Error | null): void => (error ? reject(error) : resolve());
      pack.entry({ name: entry.name, mode: 0o600 }, entry.bytes, done).on("error", reject);
    });
  try {
    const result = await fill(add);
    await add({ name: CHECKSUM, bytes: Buffer.from(hash.copy().digest("hex")) });
    pack.finalize();
    await written;
    return result;
  } catch (error) {
    pack.destroy(error as Error);
    // The disk's own error, if that came first.
    throw (await failure) ?? error;
  }
}

/** Throws, at the latest after the last entry, if the file is not a whole backup. */
export async function* readArchive(file: string): AsyncGenerator<Entry, void> {
  const extract = tar.extract();
  const source = createReadStream(file).on("error", (error) => extract.destroy(error));
  const hash = createHash("sha256");
  let recognised = false;
  let checksum: string | undefined;
  try {
    for await (const stream of source.pipe(extract)) {
      const { name, size = 0 } = stream.header;
      recognised ||= name === MANIFEST;
      if (!recognised) break;
      if (checksum !== undefined) throw new Error("something follows its checksum");
      if (size > MAX_ENTRY_BYTES) throw new Error(`an entry is over ${MAX_ENTRY_BYTES} bytes`);
      const chunks: Buffer[] = [];
      for await (const chunk of stream) chunks.push(chunk as Buffer);
      const entry = { name, bytes: Buffer.concat(chunks) };
      if (name === CHECKSUM) {
        checksum = entry.bytes.toString();
      } else {
        addTo(hash, entry);
        yield entry;
      }
    }
    if (checksum === undefined) throw new Error("it ends before its checksum");
    if (checksum !== hash.digest("hex")) throw new Error("its checksum does not match");
  } catch (cause) {
    throw unreadable(file, recognised, cause);
  } finally {
    source.destroy();
  }
}

function unreadable(file: string, recognised: boolean, cause: unknown): KithError {
  let message = `${file} is damaged or cut short: ${messageOf(cause)}`;
  if (!recognised)
    message = `${file} is not a Kith backup. If it was compressed, decompress it first.`;
  if ((cause as NodeJS.ErrnoException).syscall)
    message = `Cannot read ${file}: ${messageOf(cause)}`;
  return new KithError(422, "bad_backup", message, { cause });
}
