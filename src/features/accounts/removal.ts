import { tombstoneFor } from "../../activitypub/engine/documents.js";
import { getOne } from "../../activitypub/engine/store.js";
import { PUBLIC } from "../../activitypub/vocabulary/vocabulary.js";
import type { Id } from "../../base/ids.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Account } from "./account.js";
import { type AccountsContext, changeAccount } from "./context.js";
import { requireLocalAccount } from "./find.js";

/** Deletes a local account for good, and tells every server that it has dealings with. */
export function deleteAccount(
  context: AccountsContext,
  accountId: Id,
  confirm?: (tx: Transaction) => Promise<void>,
): Promise<void> {
  const { db, clock, auth, media, federation } = context;
  const { engine, store } = federation;
  return db.transaction(async (tx) => {
    const { uri } = await requireLocalAccount(tx, accountId);
    await tx.lock(uri);
    await confirm?.(tx);
    const writer = store.within(tx);
    const previous = await getOne(writer, uri);
    if (!previous) return;
    const activity = {
      id: await engine.steps.newId({ actor: uri, kind: "activities" }),
      type: "Delete",
      actor: uri,
      object: uri,
      to: [PUBLIC],
      cc: [`${uri}/followers`],
    };
    await engine.sendWithin(writer, activity);
    const document = tombstoneFor(previous, clock.now());
    await engine.steps.save({ store: writer, document, previous, activity });
    await auth.forget(tx, accountId);
    await media.removeAllOf(tx, accountId);
    await tx.query.deleteFrom("users").where("account_id", "=", accountId).execute();
  });
}

/** Empties the profile. Other features remove what they hold of the account. */
export async function markDeleted(
  context: AccountsContext,
  tx: Transaction,
  previous: Account,
): Promise<void> {
  const account = await changeAccount(context, tx, previous, {
    deleted_at: context.clock.now(),
    display_name: "",
    note: "",
    avatar_url: null,
    header_url: null,
    avatar_description: "",
    header_description: "",
    fields: toJson([]),
    emojis: toJson([]),
    also_known_as: toJson([]),
  });
  await context.hooks.deleted.run(tx, account);
}
