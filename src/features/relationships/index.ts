export type {
  DomainMode,
  RestoreOutcome,
  SeveranceType,
} from "../../platform/database/schema/relationships.js";
export {
  firstId,
  resentId,
  sendAnswerNow,
  sendBlock,
  sendFollow,
  sendUndoBlock,
  sendUndoFollow,
  withdrawFollow,
} from "./activities/messages.js";
export { takeRequest } from "./activities/on-follow.js";
export { block, unblock } from "./commands/blocking.js";
export { BATCH_SIZE } from "./commands/followers.js";
export { type FollowOptions, follow, MAX_NOTE_LENGTH, update } from "./commands/following.js";
export { endMuteAt, type MuteOptions, mute, unmute } from "./commands/muting.js";
export type { CommandResult } from "./commands/run.js";
export { holdFollowers } from "./counts.js";
export { blockDomain, DOMAIN_MODES, domainModeOf, unblockDomain } from "./domains/blocks.js";
export { isOnDomain, isUnderDomain, sever } from "./domains/sever.js";
export {
  type Severance,
  type SeveredRelationship,
  severance,
  severancesByIds,
  severedRelationships,
} from "./domains/severances.js";
export { requestNotFound } from "./errors.js";
export { RELATIONSHIP_EVENTS, type RelationshipEvent } from "./events.js";
export {
  type AccountRef,
  bars,
  blockBetween,
  blocks,
  domainBlockOf,
  follows,
  hiddenFrom,
  holds,
  mutes,
  wasAnswered,
} from "./filters.js";
export { acceptRequest, changeFollow, demote, dismiss, establish, leave } from "./follows.js";
export { lockRelationships } from "./locks.js";
export { type FollowRequest, type ListQuery, requests } from "./queries/accounts.js";
export type { Relationship } from "./queries/relationship.js";
export { checkBatch } from "./queries/relationship.js";
export type { RelationshipStats } from "./queries/stats.js";
export { createRelationships, type Relationships } from "./relationships.js";
export { blockOf, type FollowRow, followOf } from "./rows.js";
export { noteRelationships } from "./watched.js";
export {
  openOwnPair,
  openPair,
  type Pair,
  reversed,
  touch,
  type Work,
} from "./work.js";
