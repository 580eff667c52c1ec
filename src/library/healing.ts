import { z } from "zod";
import { notFound } from "../base/errors.js";
import { type Id, isId } from "../base/ids.js";
import type { Features } from "../features/features.js";
import type { Naming } from "./accounts.js";
import { addressOf } from "./addresses.js";
import { checked, LIST, options, PAGE, reference, text } from "./arguments.js";
import type { Deliveries, Moves, RelationshipHealing } from "./types/healing.js";
import type { PostRef } from "./types/posts.js";

type Deps = Pick<Features, "healing" | "posts" | "config">;

const one = { account: reference };

export function exposeHealing(
  { healing }: Deps,
  { own, between, local }: Naming,
): RelationshipHealing {
  const calls: RelationshipHealing = {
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
  return checked(calls, {
    outgoingRequests: { ...one, query: options(LIST) },
    resend: { ...one, other: reference },
    reconcile: { scope: options({ account: reference.optional(), domain: text }) },
    repairs: { ...one, page: options(PAGE) },
    restore: { ...one, severanceId: z.string() },
  });
}

export function exposeDeliveries({ healing, posts, config }: Deps, { own }: Naming): Deliveries {
  async function idOf(accountId: Id, post: PostRef): Promise<Id> {
    const address = addressOf(config.origin, post);
    const id = isId(address) ? address : (await posts.find(accountId, address))?.id;
    if (!id) throw notFound("Post");
    return id;
  }
  const calls: Deliveries = {
    of: own(async (accountId, post) => healing.deliveries(accountId, await idOf(accountId, post))),
    retry: own(async (accountId, post, only) =>
      healing.retryDeliveries(accountId, await idOf(accountId, post), only),
    ),
  };
  const about = { ...one, post: reference };
  return checked(calls, { of: about, retry: { ...about, only: options({ server: text }) } });
}

export function exposeMoves({ healing }: Deps, { own }: Naming): Moves {
  const calls: Moves = {
    aliases: own(healing.aliases),
    addAlias: own(healing.addAlias),
    removeAlias: own(healing.removeAlias),
    start: own(healing.move),
    status: own(healing.moveStatus),
    resend: own(healing.sendMoveAgain),
    cancel: own(healing.cancelMove),
  };
  const to = { ...one, address: z.string() };
  return checked(calls, {
    aliases: one,
    addAlias: to,
    removeAlias: to,
    start: to,
    status: one,
    resend: one,
    cancel: one,
  });
}
