import { notFound } from "../base/errors.js";
import { type Id, isId } from "../base/ids.js";
import type { Features } from "../features/features.js";
import type { Naming } from "./accounts.js";
import type { Deliveries, Moves, RelationshipHealing } from "./types/healing.js";

type Deps = Pick<Features, "healing" | "posts">;

export function exposeHealing(
  { healing }: Deps,
  { own, between, local }: Naming,
): RelationshipHealing {
  return {
    outgoingRequests: own(healing.outgoing),
    resend: between(healing.resend),
    reconcile: async ({ account, domain } = {}) =>
      healing.reconcile({
        accountId: account === undefined ? undefined : (await local(account)).id,
        domain,
      }),
    repairs: own(healing.repairs),
    restore: own(healing.restore),
  };
}

export function exposeDeliveries({ healing, posts }: Deps, { own }: Naming): Deliveries {
  async function idOf(accountId: Id, post: string): Promise<Id> {
    const id = isId(post) ? post : (await posts.find(accountId, post))?.id;
    if (!id) throw notFound("Post");
    return id;
  }
  return {
    of: own(async (accountId, post) => healing.deliveries(accountId, await idOf(accountId, post))),
    retry: own(async (accountId, post, only) =>
      healing.retryDeliveries(accountId, await idOf(accountId, post), only),
    ),
  };
}

export function exposeMoves({ healing }: Deps, { own }: Naming): Moves {
  return {
    aliases: own(healing.aliases),
    addAlias: own(healing.addAlias),
    removeAlias: own(healing.removeAlias),
    start: own(healing.move),
    status: own(healing.moveStatus),
    resend: own(healing.sendMoveAgain),
    cancel: own(healing.cancelMove),
  };
}
