import { MINUTE } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Json, JsonObject } from "../../../base/json.js";
import { readCollection } from "../../vocabulary/collection.js";
import { normalize } from "../../vocabulary/normalize.js";
import { idOf, idsOf, objectOf, sameOrigin } from "../../vocabulary/values.js";
import { isCollection } from "../../vocabulary/vocabulary.js";
import type { Core } from "../core.js";
import type { Transport } from "../transport.js";

const MAX_RECIPIENT_PAGES = 50;
const MAX_RECIPIENT_MEMBERS = 10_000;
const MEMBERS_LIFETIME = 5 * MINUTE;

export interface Listing {
  items: Json[];
  /** Every page was read. */
  complete: boolean;
  totalItems?: number;
}

/** Reads a remote collection, given by its id or embedded, through at most `maxPages` fetches. */
export async function readRemoteCollection(
  transport: Pick<Transport, "fetch">,
  collection: Json,
  { as, maxPages }: { as?: string; maxPages: number },
): Promise<Listing> {
  const listing: Listing = { items: [], complete: false };
  const fetched = new Set<string>();
  const home = idOf(collection);
  for (let link: Json | undefined = collection; link != null; ) {
    let page: JsonObject | undefined = objectOf(link);
    if (!page || !(page.first ?? page.items ?? page.orderedItems ?? page.next)) {
      const url = idOf(link);
      if (url === undefined) break;
      const elsewhere = home !== undefined && !sameOrigin(url, home);
      if (elsewhere || fetched.has(url) || fetched.size >= maxPages) return listing;
      fetched.add(url);
      page = normalize(await transport.fetch(url, as));
      if (!isCollection(page))
        throw new KithError(502, "not_a_collection", `${url} is not a collection`);
    }
    const { items, first, next, totalItems } = readCollection(page);
    listing.items = listing.items.concat(items);
    listing.totalItems ??= totalItems;
    link =
      link === collection && items.length === 0
        ? (first ?? next)
        : (next ?? (link === collection ? first : undefined));
  }
  return { ...listing, complete: true };
}

export function cachedMembers(core: Core, sender: string, id: string): string[] | undefined {
  const cached = core.remoteMembers.get(`${sender} ${id}`);
  return cached && cached.expiresAt > core.clock.now() ? cached.members : undefined;
}

export async function fetchMembers(core: Core, sender: string, id: string): Promise<string[]> {
  const { items } = await readRemoteCollection(core.transport, id, {
    as: sender,
    maxPages: MAX_RECIPIENT_PAGES,
  });
  const members = idsOf(items).slice(0, MAX_RECIPIENT_MEMBERS);
  core.remoteMembers.set(`${sender} ${id}`, {
    members,
    expiresAt: core.clock.now() + MEMBERS_LIFETIME,
  });
  return members;
}
