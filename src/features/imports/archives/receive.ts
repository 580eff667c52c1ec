import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { ArchiveFile } from "../../../platform/database/schema/imports.js";
import type { ImportsDeps } from "../context.js";
import { findFile } from "./contents.js";
import { readOwner } from "./items.js";
import { badArchive } from "./limits.js";
import { ACTOR, OUTBOX } from "./names.js";
import { readParts, writeParts } from "./parts.js";
import { storedArchive } from "./stored.js";
import { unpack } from "./unpack.js";

const FILES_PER_INSERT = 200;

/** Stores an archive and the places of its files. Throws if it is of no use, or breaks a limit. */
export async function receiveArchive(
  deps: ImportsDeps,
  importId: Id,
  source: AsyncIterable<Uint8Array>,
): Promise<void> {
  const { db, media, settings } = deps;
  const files = unpack(source, {
    parts: writeParts(media.storage, importId, () => requireWanted(db, importId)),
    read: (start, length) => readParts(media.storage, importId, start, length),
    mebibytes: (await settings.read()).archive_size,
  });
  const found: ArchiveFile[] = [];
  const record = (some: ArchiveFile[]): Promise<void> =>
    db.transaction((tx) => recordFiles(tx, importId, some));
  for await (const file of files) {
    if (found.push(file) === FILES_PER_INSERT) await record(found.splice(0));
  }
  if (found.length > 0) await record(found);

  for (const name of [OUTBOX, ACTOR]) {
    if (!(await findFile(deps, importId, name)))
      throw badArchive(`The archive has no ${name}, so it is not one that Mastodon or Kith made`);
  }
  await readOwner(deps, importId);
}

async function recordFiles(tx: Transaction, importId: Id, files: ArchiveFile[]): Promise<void> {
  await requireWanted(tx, importId);
  const added = await tx.query
    .insertInto("archive_files")
    .values(files.map((file) => ({ import_id: importId, ...file })))
    .onConflict((conflict) => conflict.doNothing())
    .returning("name")
    .execute();
  const names = new Set(added.map(({ name }) => name));
  const repeated = files.find(({ name }) => !names.delete(name));
  if (repeated) throw badArchive(`The archive has ${repeated.name} twice`);
}

async function requireWanted(on: Queryable, importId: Id): Promise<void> {
  if (await storedArchive(on, importId)) return;
  throw new KithError(409, "upload_replaced", "A later upload has taken the place of this one");
}
