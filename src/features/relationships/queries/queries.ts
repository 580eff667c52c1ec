import { type Id, isId } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { Platform } from "../../../platform/platform.js";
import { type Account, requireAccount, unknownAccount } from "../../accounts/index.js";
import {
  type DomainBlock,
  type DomainBlockOptions,
  type DomainBlockPreview,
  previewDomainBlock,
} from "../domains/blocks.js";
import {
  type Severance,
  type SeveredRelationship,
  severance,
  severances,
  severedRelationships,
} from "../domains/severances.js";
import { blocks, holds, mutes } from "../filters.js";
import {
  type Block,
  blockList,
  type DomainQuery,
  domainBlockList,
  endorsements,
  type FollowRequest,
  followList,
  type ListQuery,
  type Mute,
  muteList,
  mutuals,
  type PublicListQuery,
  requests,
} from "./accounts.js";
import { familiarFollowers, familiarFollowersOfMany } from "./familiar.js";
import { type BatchOptions, type Relationship, relationshipsOf } from "./relationship.js";
import { countIncomingRequests, type RelationshipStats, statsOf } from "./stats.js";

/** The first argument is always the account whose relationships they are. Lists are newest first. */
export interface RelationshipQueries {
  get(accountId: Id, targetId: Id): Promise<Relationship>;
  /** From 1 to 200 at once, in one statement and in the order asked. */
  getMany(
    accountId: Id,
    targetIds: Id[],
    options?: BatchOptions,
    on?: Queryable,
  ): Promise<Relationship[]>;
  /** Whether the account blocks the target, or its domain. */
  isBlocked(accountId: Id, targetId: Id): Promise<boolean>;
  isMuted(accountId: Id, targetId: Id): Promise<boolean>;
  counts(accountId: Id): Promise<{ followers: number; following: number }>;
  followers(accountId: Id, query?: PublicListQuery): Promise<Page<Account>>;
  following(accountId: Id, query?: PublicListQuery): Promise<Page<Account>>;
  mutuals(accountId: Id, query?: ListQuery): Promise<Page<Account>>;
  /** Those whom the account follows who follow the target. */
  familiarFollowers(accountId: Id, targetId: Id, page?: PageQuery): Promise<Page<Account>>;
  familiarFollowersOfMany(
    accountId: Id,
    targetIds: Id[],
  ): Promise<{ id: Id; accounts: Account[] }[]>;
  incomingRequests(accountId: Id, query?: ListQuery): Promise<Page<FollowRequest>>;
  countIncomingRequests(accountId: Id): Promise<number>;
  blocks(accountId: Id, query?: ListQuery): Promise<Page<Block>>;
  mutes(accountId: Id, query?: ListQuery): Promise<Page<Mute>>;
  domainBlocks(accountId: Id, query?: DomainQuery): Promise<Page<DomainBlock>>;
  /** What blocking a domain would cut. */
  previewDomainBlock(
    accountId: Id,
    domain: string,
    options?: DomainBlockOptions,
  ): Promise<DomainBlockPreview>;
  endorsements(accountId: Id, query?: PublicListQuery): Promise<Page<Account>>;
  severances(accountId: Id, page?: PageQuery): Promise<Page<Severance>>;
  severance(accountId: Id, severanceId: Id): Promise<Severance>;
  severed(accountId: Id, severanceId: Id, page?: PageQuery): Promise<Page<SeveredRelationship>>;
  stats(accountId: Id, options?: { days?: number }): Promise<RelationshipStats>;
}

export function createQueries({ db, clock }: Platform): RelationshipQueries {
  const getMany: RelationshipQueries["getMany"] = (accountId, targetIds, options, on = db) =>
    relationshipsOf(on, clock.now(), accountId, targetIds, options);
  return {
    async get(accountId, targetId) {
      const [relationship] = await getMany(accountId, [targetId], { withSuspended: true });
      if (!relationship) throw unknownAccount();
      return relationship;
    },
    getMany,
    isBlocked: async (accountId, targetId) =>
      isId(targetId) && holds(db, blocks(accountId, targetId)),
    isMuted: async (accountId, targetId) =>
      isId(targetId) && holds(db, mutes(accountId, targetId, { now: clock.now() })),
    async counts(accountId) {
      const { followersCount, followingCount } = await requireAccount(db, accountId);
      return { followers: followersCount, following: followingCount };
    },
    followers: (accountId, query) => followList(db, "followers", accountId, query),
    following: (accountId, query) => followList(db, "following", accountId, query),
    mutuals: (accountId, query) => mutuals(db, accountId, query),
    familiarFollowers: (accountId, targetId, page) =>
      familiarFollowers(db, accountId, targetId, page),
    familiarFollowersOfMany: (accountId, ids) => familiarFollowersOfMany(db, accountId, ids),
    incomingRequests: (accountId, query) => requests(db, "followers", accountId, query),
    countIncomingRequests: (accountId) => countIncomingRequests(db, accountId),
    blocks: (accountId, query) => blockList(db, accountId, query),
    mutes: (accountId, query) => muteList(db, clock.now(), accountId, query),
    domainBlocks: (accountId, page) => domainBlockList(db, accountId, page),
    previewDomainBlock: (accountId, domain, options) =>
      previewDomainBlock(db, accountId, domain, options),
    endorsements: (accountId, query) => endorsements(db, accountId, query),
    severances: (accountId, page) => severances(db, accountId, page),
    severance: (accountId, id) => severance(db, accountId, id),
    severed: (accountId, id, page) => severedRelationships(db, accountId, id, page),
    stats: (accountId, options) => statsOf(db, clock.now(), accountId, options),
  };
}
