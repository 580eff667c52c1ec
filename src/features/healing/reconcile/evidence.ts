import { readRemoteCollection } from "../../../activitypub/engine/outbox/remote-collections.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { RemoteError } from "../../../activitypub/transport/errors.js";
import { idOf, idsOf, sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { isFinal, KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import type { Account } from "../../accounts/index.js";
import type { Habits } from "../../federation/index.js";
import type { HealingDeps } from "../context.js";
import { digestOfIds, listingUrlOf } from "./digest.js";

const MAX_LISTING_PAGES = 50;
/** The collection and three pages. Servers limit such requests, and the newest entries come first. */
const MAX_PUBLIC_PAGES = 4;

/** Which local actors a remote account's server lists. */
export interface Evidence {
  listed: Set<string>;
  /** Only then does being absent from it mean anything. */
  complete: boolean;
  /** It was made for this server, and so hides nobody, as a public list may. */
  binding: boolean;
}

const NOTHING: Evidence = { listed: new Set(), complete: false, binding: false };

/** Where a server has said its listing is, and what that adds up to. */
export type Claim = { url: string; digest: string };

/** Of who here follows the account. */
export async function gatherEvidence(
  deps: HealingDeps,
  account: Account,
  habits: Habits,
): Promise<Evidence> {
  const listing = await readListing(deps, listingUrlOf(account.uri));
  return listing.complete ? listing : readPublicList(deps, account, "followers", habits);
}

/** A listing of FEP-8fcf. Mastodon's has no total. */
export async function readListing(
  deps: HealingDeps,
  url: string,
  digest?: string,
): Promise<Evidence> {
  const list = await read(deps, url, MAX_LISTING_PAGES);
  if (!list) return NOTHING;
  const { listed, size, totalItems = size } = list;
  const addsUp = digest ? digestOfIds(listed) === digest : listed.size === size;
  const complete = list.complete && addsUp && totalItems === size;
  return { listed, complete, binding: complete };
}

export async function readPublicList(
  deps: HealingDeps,
  account: Account,
  name: "followers" | "following",
  habits: Habits,
): Promise<Evidence> {
  const url = idOf((await getOne(deps.federation.store, account.uri))?.[name]);
  const list = url && sameOrigin(url, account.uri) && (await read(deps, url, MAX_PUBLIC_PAGES));
  if (!list) return NOTHING;
  const { listed, size, totalItems, pages } = list;
  // Some servers show a hidden list as an empty one. GoToSocial then gives no total.
  const shown =
    size > 0 || (habits.needsBlock ? totalItems !== undefined : totalItems === 0 && pages > 1);
  return { listed, complete: list.complete && shown && !habits.hidesContacts, binding: false };
}

/** What one of the remote account's public lists says of the local one. */
export async function listsAs(
  deps: HealingDeps,
  name: "followers" | "following",
  { local, remote, habits }: { local: Account; remote: Account; habits: Habits },
): Promise<"listed" | "absent" | "hidden" | "failed"> {
  try {
    const { listed, complete } = await readPublicList(deps, remote, name, habits);
    return listed.has(local.uri) ? "listed" : complete ? "absent" : "hidden";
  } catch (error) {
    if (error instanceof KithError) return "failed";
    throw error;
  }
}

interface List {
  listed: Set<string>;
  size: number;
  totalItems?: number;
  pages: number;
  complete: boolean;
}

/** Undefined if its server will not show it. */
async function read(
  { config, federation }: HealingDeps,
  url: string,
  maxPages: number,
): Promise<List | undefined> {
  let pages = 0;
  const fetch = (page: string): Promise<JsonObject> => {
    pages++;
    return federation.transport.fetch(page);
  };
  try {
    const { items, totalItems, complete } = await readRemoteCollection({ fetch }, url, {
      maxPages,
    });
    const ids = new Set(idsOf(items));
    const listed = new Set([...ids].filter((id) => sameOrigin(id, config.origin)));
    return { listed, size: ids.size, totalItems, pages, complete };
  } catch (error) {
    if (isFinal(error) || (error instanceof RemoteError && error.remoteStatus === 401))
      return undefined;
    throw error;
  }
}
