import { readRemoteCollection } from "../../../activitypub/engine/outbox/remote-collections.js";
import { idsOf, sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { isFinal } from "../../../base/errors.js";
import type { Account } from "../../accounts/index.js";
import type { HealingDeps } from "../context.js";
import { digestOfIds, listingUrlOf } from "./digest.js";

const MAX_PAGES = 50;

/** Who here follows a remote account, according to its server. */
export interface Evidence {
  listed: Set<string>;
  /** Only then does being absent from it mean anything. */
  complete: boolean;
}

/** Where a server has said its listing is, and what that adds up to. */
export type Claim = { url: string; digest: string };

export async function gatherEvidence(
  deps: HealingDeps,
  account: Account,
  claim?: Claim,
): Promise<Evidence> {
  if (claim) return readListing(deps, claim.url, claim.digest);
  const partial = await readListing(deps, listingUrlOf(account.uri));
  if (partial.complete || !sameOrigin(account.followersUrl, account.uri)) return partial;

  const whole = await readListing(deps, account.followersUrl ?? "");
  // Some servers show a hidden collection as an empty one.
  const agree = whole.size > 0 && [...partial.listed].every((id) => whole.listed.has(id));
  return {
    listed: new Set([...partial.listed, ...whole.listed]),
    complete: whole.complete && agree,
  };
}

async function readListing(
  { config, federation }: HealingDeps,
  url: string,
  digest?: string,
): Promise<Evidence & { size: number }> {
  try {
    const listing = await readRemoteCollection(federation.transport, url, { maxPages: MAX_PAGES });
    const ids = new Set(idsOf(listing.items));
    const listed = new Set([...ids].filter((id) => sameOrigin(id, config.origin)));
    const counted = listing.totalItems === ids.size;
    const addsUp = digest
      ? digestOfIds(listed) === digest && (counted || listing.totalItems === undefined)
      : counted;
    return { listed, complete: listing.complete && addsUp, size: ids.size };
  } catch (error) {
    if (isFinal(error)) return { listed: new Set(), complete: false, size: 0 };
    throw error;
  }
}
