import { isTombstone } from "../../activitypub/engine/documents.js";
import type { Activity } from "../../activitypub/engine/steps.js";
import type { Document } from "../../activitypub/engine/store.js";
import { type Actor, readActor } from "../../activitypub/vocabulary/actor.js";
import { idOf, objectOf, sameOrigin } from "../../activitypub/vocabulary/values.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import { KithError } from "../../base/errors.js";
import { htmlToText } from "../../base/text/html.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Account } from "./account.js";
import {
  type AccountColumns,
  type AccountsContext,
  changeAccount,
  insertAccount,
} from "./context.js";
import { profileColumns } from "./document.js";
import { accountByUri } from "./find.js";
import {
  CONFIRM_HANDLE,
  checkHandle,
  confirmHandle,
  confirmLater,
  placeholderName,
} from "./handles.js";
import { discardReplacedImages } from "./profile.js";
import { markDeleted } from "./removal.js";
import { fetchAccountFor } from "./resolve.js";
import {
  FETCH_SUCCESSOR,
  fetchSuccessorLater,
  linkPredecessors,
  moveOutweighs,
} from "./successors.js";
import { outdateTotals } from "./totals.js";

/** Set by moving and by moderation, each with its own checks. */
const NOT_FOR_CLIENTS = ["movedTo", "suspended"];

/** Keeps the accounts table a projection of the actor documents that the engine saves. */
export function projectActors(context: AccountsContext): void {
  const { engine, actorFetched } = context.federation;

  engine.step("save", async (input, next) => {
    await next(input);
    const { store, document, previous, activity } = input;
    if (isActor(document)) {
      await projectActor(context, store.tx, document, activity);
      if (activity) await confirmLater(context, store.tx, document.id);
    } else if (isTombstone(document) && previous && isActor(previous)) {
      const account = await accountByUri(store.tx, document.id);
      if (account) await markDeleted(context, store.tx, account);
    }
  });

  engine.step("authorize", (input, next) => {
    const { type, actor, activity } = input;
    if (idOf(activity.object) !== actor) return next(input);
    if (type === "Delete")
      throw refusal("An account is deleted in its settings, with its password");
    const guarded = NOT_FOR_CLIENTS.find((name) => objectOf(activity.object)?.[name] !== undefined);
    if (type === "Update" && guarded) throw refusal(`${guarded} cannot be set by an Update`);
    return next(input);
  });

  actorFetched.add(({ id }) => confirmHandle(context, id));
  context.jobs.handle(CONFIRM_HANDLE, ({ uri }) => checkHandle(context, uri, { counted: true }));
  context.jobs.handle(FETCH_SUCCESSOR, async ({ uri, of = uri, refresh }) => {
    await fetchAccountFor(context, of, uri, { refresh });
  });
}

function refusal(message: string): KithError {
  return new KithError(403, "not_allowed", message);
}

async function projectActor(
  context: AccountsContext,
  tx: Transaction,
  document: Document,
  update?: Activity,
): Promise<void> {
  const actor = readActor(document);
  const previous = await accountByUri(tx, actor.id);
  if (previous?.local) return projectLocal(context, tx, previous, actor);
  if (sameOrigin(actor.id, context.config.origin)) return;

  const now = context.clock.now();
  const successor = actor.movedTo === actor.id ? undefined : actor.movedTo;
  const movedTo = await accountByUri(tx, successor);
  const outweighed =
    previous && (await moveOutweighs(context, tx, previous, { document, successor, update }));
  const awaited = movedTo || outweighed ? undefined : successor;
  const suspension = actor.suspended
    ? { suspended_at: now, suspended_by: "origin" as const }
    : { suspended_at: null, suspended_by: null };
  const columns = {
    ...profileColumns(actor),
    ...(previous?.suspendedBy === "admin" ? {} : suspension),
    url: actor.url ?? null,
    inbox: actor.inbox,
    shared_inbox: actor.sharedInbox ?? null,
    followers_url: actor.followers ?? null,
    featured_url: actor.featured ?? null,
    ...(outweighed ? {} : { moved_to_id: movedTo?.id ?? null, awaited_successor: awaited ?? null }),
    // Only its own server can bring a deleted actor back, by serving it again.
    deleted_at: null,
  };
  const account = await (previous
    ? changeAccount(context, tx, previous, columns)
    : insertRemote(context, tx, actor, columns));
  if (previous && update) await outdateTotals(tx, account.id);
  const isSuccessor = !previous && (await linkPredecessors(context, tx, account));
  // One step at a time, or a chain of moves without end would be fetched without end.
  if (awaited && !isSuccessor) await fetchSuccessorLater(context, tx, actor.id, awaited);
}

function insertRemote(
  context: AccountsContext,
  tx: Transaction,
  actor: Actor,
  columns: AccountColumns,
): Promise<Account> {
  const [id, now] = [context.ids.next(), context.clock.now()];
  const { host } = new URL(actor.id);
  return insertAccount(context, tx, {
    ...columns,
    id,
    uri: actor.id,
    local: false,
    username: placeholderName(id),
    domain: host,
    host,
    created_at: Math.min(actor.published ?? now, now),
  });
}

/** A client has changed the actor through its outbox. */
async function projectLocal(
  context: AccountsContext,
  tx: Transaction,
  previous: Account,
  actor: Actor,
): Promise<void> {
  const account = await changeAccount(context, tx, previous, profileColumns(actor));
  await discardReplacedImages(context, tx, previous, account);
  const fields = actor.fields.map(({ name, value }) => ({ name, value: htmlToText(value) }));
  await tx.query
    .updateTable("users")
    .set({ note_source: htmlToText(actor.summary), fields_source: toJson(fields) })
    .where("account_id", "=", account.id)
    .execute();
}
