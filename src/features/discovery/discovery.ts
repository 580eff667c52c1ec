import type { Id } from "../../base/ids.js";
import type { Account } from "../accounts/index.js";
import type { DiscoveryDeps, Stretch } from "./context.js";
import { type DirectoryQuery, readDirectory } from "./directory.js";
import { dismiss, forgetDismissals, type Suggestion, suggest } from "./suggestions.js";

/** Accounts that have asked to be found. */
export interface Discovery {
  /** `viewerId` is null for a visitor. */
  directory(viewerId: Id | null, query: DirectoryQuery): Promise<Account[]>;
  suggestions(accountId: Id, stretch: Stretch): Promise<Suggestion[]>;
  /** It is never suggested to this member again. */
  dismiss(accountId: Id, targetId: Id): Promise<void>;
}

export function createDiscovery(deps: DiscoveryDeps): Discovery {
  deps.accounts.hooks.deleted.add((tx, { id }) => forgetDismissals(tx, id));
  return {
    directory: (viewerId, query) => readDirectory(deps, viewerId, query),
    suggestions: (accountId, stretch) => suggest(deps, accountId, stretch),
    dismiss: (accountId, targetId) => dismiss(deps, accountId, targetId),
  };
}
