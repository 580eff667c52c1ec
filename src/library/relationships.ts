import { z } from "zod";
import { invalid } from "../base/errors.js";
import { isId } from "../base/ids.js";
import type { Features } from "../features/features.js";
import { checkBatch, DOMAIN_MODES } from "../features/relationships/index.js";
import type { Naming } from "./accounts.js";
import { checked, count, flag, LIST, options, PAGE, reference, text } from "./arguments.js";
import type { Relationships } from "./types/relationships.js";

export function exposeRelationships(
  { relationships }: Pick<Features, "relationships">,
  { own, between, find, resolve }: Naming,
): Relationships {
  const calls: Omit<Relationships, "subscribe"> = {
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
    getMany: own(async (accountId, others, given) => {
      checkBatch(others.map(String));
      const ids: string[] = [];
      for (const other of others) {
        // An id that is not known is left out, as in Mastodon's API.
        const id = typeof other === "string" ? other : other.id;
        ids.push(isId(id) && !(await find(id)) ? id : (await resolve(other)).id);
      }
      return relationships.getMany(accountId, ids, given);
    }),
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
  };
  return {
    ...checked(calls, SIGNATURES),
    subscribe(listener) {
      if (typeof listener !== "function") throw invalid("listener must be a function");
      return relationships.subscribe(listener);
    },
  };
}

const one = { account: reference };
const pair = { ...one, other: reference };
const following = {
  reblogs: flag,
  hideReblogsFor: count,
  notify: flag,
  languages: z.array(z.string()).nullish(),
};
const list = { ...one, query: options(LIST) };
const shownList = { ...one, query: options({ ...LIST, viewerId: text.nullable() }) };
const paged = { ...one, page: options(PAGE) };
const domain = { ...one, domain: z.string() };
const domainInMode = { ...domain, options: options({ mode: z.enum(DOMAIN_MODES).optional() }) };
const severance = { ...one, severanceId: z.string() };

const SIGNATURES = {
  follow: { ...pair, options: options(following) },
  unfollow: pair,
  accept: pair,
  reject: pair,
  removeFollower: pair,
  block: { ...pair, options: options({ reason: text }) },
  unblock: pair,
  mute: {
    ...pair,
    options: options({ notifications: flag, mentions: flag, duration: count, reason: text }),
  },
  unmute: pair,
  update: { ...pair, changes: z.strictObject({ ...following, note: text }) },
  endorse: pair,
  unendorse: pair,
  blockDomain: domainInMode,
  unblockDomain: domain,
  acknowledgeSeverance: severance,
  get: pair,
  getMany: { ...one, others: z.array(reference), options: options({ withSuspended: flag }) },
  isBlocked: pair,
  isMuted: pair,
  counts: one,
  stats: { ...one, options: options({ days: count }) },
  followers: shownList,
  following: shownList,
  mutuals: list,
  endorsements: shownList,
  familiarFollowers: { ...pair, page: options(PAGE) },
  incomingRequests: list,
  blocks: list,
  mutes: list,
  domainBlocks: paged,
  previewDomainBlock: domainInMode,
  severances: paged,
  severed: { ...severance, page: options(PAGE) },
};
