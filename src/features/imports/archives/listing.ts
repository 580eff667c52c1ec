// Makes a row of each item in an archive. After a restart it makes the same rows.

import type { Actor } from "../../../activitypub/vocabulary/actor.js";
import { hasType, idOf, objectOf } from "../../../activitypub/vocabulary/values.js";
import { isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Json } from "../../../base/json.js";
import { storable, truncate } from "../../../base/text/excerpt.js";
import { toJson } from "../../../platform/database/columns.js";
import type { ItemKind } from "../../../platform/database/schema/imports.js";
import type { ImportsDeps } from "../context.js";
import { insertRows } from "../rows.js";
import { findFile, readItems } from "./contents.js";
import { profileItems, readAnnounce, readCreate, readMark, readOwner } from "./items.js";
import { ACTOR, BOOKMARKS, LIKES, OUTBOX, PINS } from "./names.js";

/** Those that need other servers come last. */
const LISTS = [
  [OUTBOX, "post"],
  [PINS, "pin"],
  [BOOKMARKS, "bookmark"],
  [LIKES, "like"],
] as const;
const BATCH = { rows: 200, characters: 1_000_000 };
const MAX_SHOWN_LENGTH = 800;

type Place = { kind: ItemKind; line: number; address: string };
type Listed = Place & { value?: ReturnType<typeof toJson<object>>; reason?: string };

export async function listItems(deps: ImportsDeps, importId: Id): Promise<void> {
  const { db } = deps;
  const batch: Listed[] = [];
  let [stored, characters] = [0, 0];
  async function store(): Promise<void> {
    await insertRows(db, batch, (row, at) => ({
      ...row,
      import_id: importId,
      position: stored + at,
      outcome: row.value ? "pending" : "failed",
    }));
    stored += batch.splice(0).length;
    characters = 0;
  }
  for await (const row of rowsOf(deps, importId)) {
    characters += row.value?.length ?? 0;
    if (batch.push(row) === BATCH.rows || characters > BATCH.characters) await store();
  }
  await store();
  await db.transaction(({ query }) =>
    query.updateTable("archives").set({ listed: true }).where("import_id", "=", importId).execute(),
  );
}

async function* rowsOf(deps: ImportsDeps, importId: Id): AsyncGenerator<Listed> {
  let owner: Actor | undefined;
  try {
    owner = await readOwner(deps, importId);
    for (const [at, item] of profileItems(owner).entries())
      yield { kind: "profile", line: at + 1, address: item.part, value: toJson<object>(item) };
  } catch (error) {
    yield failed({ kind: "profile", line: 1, address: ACTOR }, error);
  }
  if (!owner) return;
  for (const [name, kind] of LISTS) {
    const file = await findFile(deps, importId, name);
    let line = 0;
    try {
      for await (const item of file ? readItems(file) : []) yield rowOf(kind, ++line, item, owner);
    } catch (error) {
      yield failed({ kind, line: line + 1, address: name }, error);
    }
  }
}

function rowOf(list: ItemKind, line: number, item: Json, owner: Actor): Listed {
  const activity = (list === "post" && objectOf(item)) || {};
  const kind = hasType(activity, "Announce") ? "boost" : list;
  const place = { kind, line, address: shown(idOf(activity.object) ?? idOf(item) ?? "") };
  try {
    if (list !== "post") return { ...place, value: toJson<object>(readMark(item, owner)) };
    const read = kind === "boost" ? readAnnounce : readCreate;
    return { ...place, value: toJson<object>(read(activity, owner)) };
  } catch (error) {
    return failed(place, error);
  }
}

function failed(place: Place, error: unknown): Listed {
  if (isFinal(error)) return { ...place, reason: shown(error.message) };
  throw error;
}

function shown(text: string): string {
  return storable(truncate(text, MAX_SHOWN_LENGTH));
}
