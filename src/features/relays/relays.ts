import type { Id } from "../../base/ids.js";
import type { Moderator } from "../moderation/index.js";
import type { RelaysDeps } from "./context.js";
import { hearRelays } from "./inbound.js";
import { feedRelays } from "./outbound.js";
import { listRelays, type Relay } from "./rows.js";
import { subscribe, unsubscribe } from "./subscriptions.js";

/** Servers that pass their subscribers' public posts on to each other (FEP-ae0c). */
export interface Relays {
  list(): Promise<Relay[]>;
  /**
   * `url` is the relay's inbox, or for LitePub its actor. Without a `style`, one that ends in
   * `/inbox` is Mastodon's. Adding a relay that is there already asks it again.
   */
  add(by: Moderator, url: string, style?: Relay["style"]): Promise<Relay>;
  remove(by: Moderator, id: Id): Promise<void>;
}

export function createRelays(deps: RelaysDeps): Relays {
  hearRelays(deps);
  feedRelays(deps);
  return {
    list: () => listRelays(deps.db),
    add: (by, url, style) => subscribe(deps, by, url, style),
    remove: (by, id) => unsubscribe(deps, by, id),
  };
}
