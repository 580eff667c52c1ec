import { LRUCache } from "lru-cache";
import { RemoteError } from "../../activitypub/transport/errors.js";
import { upTo } from "../../base/cache-size.js";
import { type Clock, SECOND } from "../../base/clock.js";
import { parseUrl } from "../../base/text/domain.js";
import type { Ask } from "./kinds/kind.js";

const MAX_HOSTS = 10_000;
const REST_WHEN_DOWN = 2 * SECOND;
const REST_WHEN_BUSY = 30 * SECOND;

export function hostOf(address: string): string {
  return (address.includes("/") && parseUrl(address)?.host) || address.replace(/^.*@/, "");
}

/** How long to leave a server alone that has failed like this. */
export function restAfter({ retryAfter, remoteStatus }: RemoteError): number {
  return retryAfter ?? (remoteStatus === 429 ? REST_WHEN_BUSY : REST_WHEN_DOWN);
}

/** All imports together ask a server one thing at a time, and nothing while it is in trouble. */
export function createAsk(clock: Clock): Ask {
  const turns = new Map<string, Promise<unknown>>();
  const troubles = new LRUCache<string, { error: RemoteError; until: number }>(upTo(MAX_HOSTS));

  return (address, request) => {
    const host = hostOf(address);
    const answer = (turns.get(host) ?? Promise.resolve()).then(async () => {
      const trouble = troubles.get(host);
      if (trouble && clock.now() < trouble.until) throw trouble.error;
      try {
        return await request();
      } catch (error) {
        if (error instanceof RemoteError && error.retryable) {
          troubles.set(host, { error, until: clock.now() + restAfter(error) });
        }
        throw error;
      }
    });
    const turn: Promise<unknown> = answer
      .catch(() => {})
      .then(() => turns.get(host) === turn && turns.delete(host));
    turns.set(host, turn);
    return answer;
  };
}
