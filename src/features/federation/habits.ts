import { LRUCache } from "lru-cache";
import { download } from "../../activitypub/transport/download.js";
import { RemoteError } from "../../activitypub/transport/errors.js";
import type { Network } from "../../activitypub/transport/network.js";
import { objectsOf } from "../../activitypub/vocabulary/fields.js";
import { parseDocument } from "../../activitypub/vocabulary/parse.js";
import { objectOf, sameOrigin, textOf } from "../../activitypub/vocabulary/values.js";
import { upTo } from "../../base/cache-size.js";
import { DAY, MINUTE } from "../../base/clock.js";
import { isFinal, KithError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { FederationDeps } from "./context.js";

/** Where a server's software departs from the usual, in ways that its answers do not show. */
export interface Habits {
  /** It compares followers by their digest (FEP-8fcf). */
  synchronizes?: boolean;
  /** A Reject does not end a follow there, and an Undo only with the right id. A Block does. */
  needsBlock?: boolean;
  /** It does not answer a Follow from someone whom it counts as a follower. */
  ignoresRepeats?: boolean;
  /** Its shared inbox shows followers-only posts to whoever has ever asked to follow. */
  oversharing?: boolean;
  /** Its lists and their totals leave out contacts that a user has hidden. */
  hidesContacts?: boolean;
  /** A post's `replies` leave out its author's, unless those are asked for. */
  hidesOwnReplies?: boolean;
  /** Its server could not be asked just now. */
  unknown?: boolean;
}

const BY_SOFTWARE = new Map<string | undefined, Habits>([
  ["kith", { synchronizes: true }],
  ["mastodon", { synchronizes: true }],
  ["hometown", { synchronizes: true }],
  ["gotosocial", { needsBlock: true, hidesOwnReplies: true }],
  ["snac", { ignoresRepeats: true, oversharing: true }],
  ["friendica", { hidesContacts: true }],
]);

/** How the address of its shared inbox ends, which tells snac apart without a request. */
export const SNAC_INBOX = "/shared-inbox";

const MAX_SERVERS = 10_000;
const NODEINFO = { accept: "application/json", maxBytes: 256 * 1024 };

/** Of the server at a URL, by its NodeInfo. */
export type HabitsOf = (url: string) => Promise<Habits>;

export function createHabits(
  { network, clock }: FederationDeps,
  allows: (url: string) => Promise<boolean>,
): HabitsOf {
  const known = new LRUCache<string, { habits: Promise<Habits>; until: number }>(upTo(MAX_SERVERS));
  const request: Network["request"] = async (hop) => {
    if (await allows(hop.url)) return network.request(hop);
    throw new KithError(503, "domain_blocked", "This server does not federate with that one");
  };
  const get = async (url: string): Promise<JsonObject> =>
    parseDocument((await download({ request }, url, { ...NODEINFO, clock })).body);

  async function ask(origin: string): Promise<Habits> {
    try {
      const links = objectsOf((await get(`${origin}/.well-known/nodeinfo`)).links);
      const url = links.map(({ href }) => textOf(href)).find((href) => sameOrigin(href, origin));
      const software = url ? objectOf((await get(url)).software) : undefined;
      return BY_SOFTWARE.get(textOf(software?.name)?.toLowerCase()) ?? {};
    } catch (error) {
      const refused =
        isFinal(error) || (error instanceof RemoteError && error.remoteStatus === 401);
      return refused ? {} : { unknown: true };
    }
  }

  return async (url) => {
    const { origin } = new URL(url);
    const cached = known.get(origin);
    if (cached && cached.until > clock.now()) return cached.habits;
    const entry = { habits: ask(origin), until: clock.now() + DAY };
    known.set(origin, entry);
    if ((await entry.habits).unknown) entry.until = clock.now() + MINUTE;
    return entry.habits;
  };
}
