import { revisionTime } from "../../activitypub/engine/documents.js";
import { getOne } from "../../activitypub/engine/store.js";
import type { Actor } from "../../activitypub/vocabulary/actor.js";
import { PUBLIC } from "../../activitypub/vocabulary/vocabulary.js";
import { isoTime } from "../../base/clock.js";
import type { JsonObject } from "../../base/json.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import { emojiTag } from "../media/index.js";
import type { Account } from "./account.js";
import type { AccountColumns, AccountsContext } from "./context.js";
import { accountById } from "./find.js";

/** What an actor document says of a profile, as columns. */
export function profileColumns(actor: Actor): AccountColumns {
  return {
    type: actor.type,
    display_name: actor.name,
    note: actor.summary,
    avatar_url: actor.avatar ?? null,
    header_url: actor.header ?? null,
    avatar_description: actor.avatarDescription ?? "",
    header_description: actor.headerDescription ?? "",
    fields: toJson(actor.fields),
    emojis: toJson(actor.emojis),
    also_known_as: toJson(actor.alsoKnownAs),
    locked: actor.locked,
    discoverable: actor.discoverable,
    indexable: actor.indexable,
  };
}

/** The reverse, for a local account. A suspended one shows nothing of itself. */
export function profileProperties(account: Account): JsonObject {
  const suspended = account.suspendedBy !== null;
  const image = (url: string | null, description: string): JsonObject | undefined =>
    url && !suspended ? { type: "Image", url, summary: description || undefined } : undefined;
  return {
    type: account.type,
    name: suspended ? "" : account.displayName,
    summary: suspended ? "" : account.note,
    icon: image(account.avatarUrl, account.avatarDescription),
    image: image(account.headerUrl, account.headerDescription),
    attachment: suspended
      ? []
      : account.fields.map((field) => ({ type: "PropertyValue", ...field })),
    alsoKnownAs: account.alsoKnownAs.length > 0 ? account.alsoKnownAs : undefined,
    tag: account.emojis.length > 0 && !suspended ? account.emojis.map(emojiTag) : undefined,
    manuallyApprovesFollowers: account.locked,
    discoverable: account.discoverable,
    indexable: account.indexable,
    suspended: suspended || undefined,
  };
}

/** Brings a local account's actor document up to date with its row, and tells its followers. */
export async function publishProfile(
  { federation: { engine, store }, clock }: AccountsContext,
  tx: Transaction,
  account: Account,
  more: JsonObject = {},
  { quiet = false }: { quiet?: boolean } = {},
): Promise<void> {
  const writer = store.within(tx);
  const previous = await getOne(writer, account.uri);
  if (!previous || account.deleted) return;
  const movedTo = account.movedToId ? await accountById(tx, account.movedToId) : undefined;
  const updated = isoTime(Math.max(clock.now(), revisionTime(previous) + 1));
  const document = {
    ...previous,
    ...profileProperties(account),
    ...more,
    movedTo: movedTo?.uri,
    updated,
  };
  await writer.put(document);
  if (quiet) return;
  await engine.sendWithin(writer, {
    id: await engine.steps.newId({ actor: account.uri, kind: "activities" }),
    type: "Update",
    actor: account.uri,
    object: document,
    published: updated,
    to: [PUBLIC],
    cc: [`${account.uri}/followers`],
  });
}
