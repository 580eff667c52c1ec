import type { Hook } from "../../base/hook.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { DomainBlockMode } from "../../platform/database/schema/relationships.js";
import type { Platform } from "../../platform/platform.js";
import type { Account, Accounts } from "../accounts/index.js";
import type { Delivery } from "../delivery/index.js";
import type { Federation } from "../federation/index.js";
import type { RelationshipEvent } from "./events.js";
import type { Pair } from "./work.js";

export interface RelationshipsDeps extends Platform {
  federation: Federation;
  delivery: Delivery;
  accounts: Accounts;
}

/** Each runs in the transaction that made the change. */
export interface RelationshipHooks {
  /** Every event, also one that nobody here may be told of, such as a remote account's block. */
  event: Hook<[tx: Transaction, event: RelationshipEvent, pair: Pair]>;
  /** The same, after the follows have been counted. Others wait meanwhile, so little belongs here. */
  counted: Hook<[tx: Transaction, event: RelationshipEvent, pair: Pair]>;
  /** `mode` is null when the block has been lifted. */
  domainBlock: Hook<
    [tx: Transaction, account: Account, domain: string, mode: DomainBlockMode | null]
  >;
  severance: Hook<[tx: Transaction, account: Account, severanceId: Id]>;
  /** The pair's remote source was a follower, and has been sent a Reject of this Follow. */
  dismissed: Hook<[pair: Pair, followUri: string | null]>;
  /** The pair's remote source has undone a Follow that had ended here already. */
  undoneAgain: Hook<[pair: Pair, followUri: string | undefined]>;
  /** The pair's remote target has accepted a follow that it had accepted before. */
  acceptedAgain: Hook<[pair: Pair]>;
}

export interface RelationshipsContext extends RelationshipsDeps {
  hooks: RelationshipHooks;
  countQueued(type: string): void;
}
