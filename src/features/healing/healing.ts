import type { Listing } from "../../activitypub/engine/http/present.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { CommandResult, ListQuery } from "../relationships/index.js";
import { guardAccepts } from "./accepts.js";
import type { HealingDeps } from "./context.js";
import { deliveriesOf, retryDeliveries, type ServerDelivery } from "./deliveries.js";
import { settleDoubts } from "./doubts/settle.js";
import { watchUnblocks } from "./forbidden.js";
import { type Alias, addAlias, aliasesOf, removeAlias } from "./moves/aliases.js";
import { carryInBackground } from "./moves/carry.js";
import { receiveMoves } from "./moves/in.js";
import { cancelMove, type MoveStatus, moveOut, moveStatus, sendMoveAgain } from "./moves/out.js";
import { type OutgoingRequest, outgoingRequests } from "./outgoing.js";
import { followersListing, offerDigests } from "./reconcile/offer.js";
import { type ReconcileScope, reconcile, reconcileInBackground } from "./reconcile/on-demand.js";
import { checkDigests, checkStrayPosts } from "./reconcile/triggers.js";
import { countWarnings, listRepairs, type Repair } from "./repairs.js";
import { resend, resendUnanswered } from "./resend.js";
import { type Restoration, restore } from "./restore.js";

/** Explains what is stuck, and mends what was lost. `accountId` is the local account concerned. */
export interface Healing {
  outgoing(accountId: Id, query?: ListQuery): Promise<Page<OutgoingRequest>>;
  resend(accountId: Id, targetId: Id): Promise<CommandResult>;
  /** Of the account's own post, by server, those that need attention first. */
  deliveries(accountId: Id, postId: Id): Promise<ServerDelivery[]>;
  retryDeliveries(accountId: Id, postId: Id, only?: { server?: string }): Promise<ServerDelivery[]>;
  reconcile(scope?: ReconcileScope): Promise<void>;
  /** Answers another server's signed request for its own followers of a local actor. */
  followersListing(request: Request): Promise<Listing>;
  repairs(accountId: Id, page?: PageQuery): Promise<Page<Repair>>;
  /** How many of its recent repairs tell of something that could not be mended. */
  warnings(accountId: Id): Promise<number>;
  restore(accountId: Id, severanceId: Id): Promise<Restoration>;
  aliases(accountId: Id): Promise<Alias[]>;
  addAlias(accountId: Id, address: string): Promise<Alias[]>;
  removeAlias(accountId: Id, address: string): Promise<Alias[]>;
  move(accountId: Id, address: string): Promise<MoveStatus>;
  moveStatus(accountId: Id): Promise<MoveStatus>;
  sendMoveAgain(accountId: Id): Promise<MoveStatus>;
  cancelMove(accountId: Id): Promise<MoveStatus>;
}

export function createHealing(deps: HealingDeps): Healing {
  resendUnanswered(deps);
  watchUnblocks(deps);
  guardAccepts(deps);
  offerDigests(deps);
  checkDigests(deps);
  checkStrayPosts(deps);
  settleDoubts(deps);
  reconcileInBackground(deps);
  receiveMoves(deps);
  carryInBackground(deps);
  return {
    outgoing: (accountId, query) => outgoingRequests(deps, accountId, query),
    resend: (accountId, targetId) =>
      deps.relationships.onPair("resend", accountId, targetId, resend),
    deliveries: (accountId, postId) => deliveriesOf(deps, accountId, postId),
    retryDeliveries: (accountId, postId, only) => retryDeliveries(deps, accountId, postId, only),
    reconcile: (scope) => reconcile(deps, scope),
    followersListing: (request) => followersListing(deps, request),
    repairs: (accountId, page) => listRepairs(deps.db, accountId, page),
    warnings: (accountId) => countWarnings(deps, accountId),
    restore: (accountId, severanceId) => restore(deps, accountId, severanceId),
    aliases: (accountId) => aliasesOf(deps, accountId),
    addAlias: (accountId, address) => addAlias(deps, accountId, address),
    removeAlias: (accountId, address) => removeAlias(deps, accountId, address),
    move: (accountId, address) => moveOut(deps, accountId, address),
    moveStatus: (accountId) => moveStatus(deps, accountId),
    sendMoveAgain: (accountId) => sendMoveAgain(deps, accountId),
    cancelMove: (accountId) => cancelMove(deps, accountId),
  };
}
