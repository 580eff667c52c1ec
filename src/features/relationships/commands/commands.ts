import type { Id } from "../../../base/ids.js";
import { blockDomain, type DomainBlockOptions, unblockDomain } from "../domains/blocks.js";
import { acknowledge, type Severance } from "../domains/severances.js";
import { leave } from "../follows.js";
import { lockAsFollower } from "../locks.js";
import { followOf } from "../rows.js";
import type { Pair } from "../work.js";
import { type BlockOptions, block, unblock } from "./blocking.js";
import { accept, reject, removeFollower } from "./followers.js";
import {
  checkFollowCap,
  type FollowOptions,
  follow,
  type RelationshipChanges,
  setEndorsed,
  update,
} from "./following.js";
import { type MuteOptions, mute, unmute } from "./muting.js";
import type { CommandResult, Effects, Runner } from "./run.js";

export type FollowState = { established: true } | { established: false; requestId: Id };
export type FollowResult = CommandResult & FollowState;

export interface DomainBlockResult extends Effects {
  /** As it is stored: lower case, in ASCII. */
  domain: string;
  /** Set if relationships were cut. */
  severanceId?: Id;
}

/** The first argument is always the local account that acts. Repeating a command is harmless. */
export interface RelationshipCommands {
  follow(accountId: Id, targetId: Id, options?: FollowOptions): Promise<FollowResult>;
  /** Also withdraws a request. */
  unfollow(accountId: Id, targetId: Id): Promise<CommandResult>;
  accept(accountId: Id, requesterId: Id): Promise<CommandResult>;
  reject(accountId: Id, requesterId: Id): Promise<CommandResult>;
  removeFollower(accountId: Id, followerId: Id): Promise<CommandResult>;
  block(accountId: Id, targetId: Id, options?: BlockOptions): Promise<CommandResult>;
  unblock(accountId: Id, targetId: Id): Promise<CommandResult>;
  mute(accountId: Id, targetId: Id, options?: MuteOptions): Promise<CommandResult>;
  unmute(accountId: Id, targetId: Id): Promise<CommandResult>;
  /** Changes only what is given: a follow's options, and the private note. */
  update(accountId: Id, targetId: Id, changes: RelationshipChanges): Promise<CommandResult>;
  endorse(accountId: Id, targetId: Id): Promise<CommandResult>;
  unendorse(accountId: Id, targetId: Id): Promise<CommandResult>;
  /** Takes the domain as people type it. */
  blockDomain(
    accountId: Id,
    domain: string,
    options?: DomainBlockOptions,
  ): Promise<DomainBlockResult>;
  unblockDomain(accountId: Id, domain: string): Promise<DomainBlockResult>;
  acknowledgeSeverance(accountId: Id, severanceId: Id): Promise<Effects & { severance: Severance }>;
}

export function createCommands({ command, onPair }: Runner): RelationshipCommands {
  const named =
    <Options>(name: string, run: (pair: Pair, options: Options) => Promise<unknown>) =>
    (accountId: Id, targetId: Id, options?: Options): Promise<CommandResult> =>
      onPair(name, accountId, targetId, (pair) => run(pair, options as Options));

  return {
    follow(accountId, targetId, options) {
      const run = (pair: Pair): Promise<void> =>
        checkFollowCap(pair).then(() => follow(pair, options));
      return onPair("follow", accountId, targetId, run, {
        describe: followState,
        lock: lockAsFollower,
      });
    },
    unfollow: (accountId, targetId) =>
      onPair("unfollow", accountId, targetId, leave, { lock: lockAsFollower }),
    accept: named("accept", accept),
    reject: named("reject", reject),
    removeFollower: named("removeFollower", removeFollower),
    block: named("block", block),
    unblock: named("unblock", unblock),
    mute: named("mute", mute),
    unmute: named("unmute", unmute),
    update: named("update", update),
    endorse: named("endorse", (pair) => setEndorsed(pair, true)),
    unendorse: named("unendorse", (pair) => setEndorsed(pair, false)),
    blockDomain: (account, target, options) =>
      command("blockDomain", { account, target }, (work) =>
        blockDomain(work, account, target, options),
      ),
    unblockDomain: (account, target) =>
      command("unblockDomain", { account, target }, (work) => unblockDomain(work, account, target)),
    acknowledgeSeverance: (account, target) =>
      command("acknowledgeSeverance", { account, target }, async (work) => ({
        severance: await acknowledge(work, account, target),
      })),
  };
}

async function followState(pair: Pair): Promise<FollowState> {
  const row = await followOf(pair);
  return row?.accepted === false
    ? { established: false, requestId: row.id }
    : { established: true };
}
