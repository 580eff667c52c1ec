import type { Features } from "../features/features.js";
import type { Naming } from "./accounts.js";
import type { Relationships } from "./types/relationships.js";

export function exposeRelationships(
  { relationships }: Pick<Features, "relationships">,
  { own, between }: Naming,
): Relationships {
  return {
    follow: between(relationships.follow),
    unfollow: between(relationships.unfollow),
    accept: between(relationships.accept),
    reject: between(relationships.reject),
    removeFollower: between(relationships.removeFollower),
    block: between(relationships.block),
    unblock: between(relationships.unblock),
    mute: between(relationships.mute),
    unmute: between(relationships.unmute),
    update: between(relationships.update),
    endorse: between(relationships.endorse),
    unendorse: between(relationships.unendorse),
    blockDomain: own(relationships.blockDomain),
    unblockDomain: own(relationships.unblockDomain),
    acknowledgeSeverance: own(relationships.acknowledgeSeverance),

    get: between(relationships.get),
    getMany: own(relationships.getMany),
    isBlocked: between(relationships.isBlocked),
    isMuted: between(relationships.isMuted),
    counts: own(relationships.counts),
    stats: own(relationships.stats),
    followers: own(relationships.followers),
    following: own(relationships.following),
    mutuals: own(relationships.mutuals),
    endorsements: own(relationships.endorsements),
    familiarFollowers: between(relationships.familiarFollowers),
    incomingRequests: own(relationships.incomingRequests),
    blocks: own(relationships.blocks),
    mutes: own(relationships.mutes),
    domainBlocks: own(relationships.domainBlocks),
    previewDomainBlock: own(relationships.previewDomainBlock),
    severances: own(relationships.severances),
    severed: own(relationships.severed),

    subscribe: relationships.subscribe,
  };
}
