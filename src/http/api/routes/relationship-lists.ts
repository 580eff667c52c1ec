import type { Context, Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import { mapPage, type Page } from "../../../base/page.js";
import type { Account } from "../../../features/accounts/index.js";
import { flag, integer, pathId } from "../../requests/fields.js";
import { jsonListResponse, pageResponse, readPageQuery } from "../../requests/paging.js";
import { queryOf, readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { relationshipJson, timeOrNull } from "../entities/relationship.js";

const statsParams = z.object({ days: integer.optional() });
/** `limit=0` asks for all endorsements, which are read this many at a time. */
const ALL_ENDORSEMENTS = { limit: 200 };

export function relationshipListRoutes(
  app: Hono,
  { guard, config, relationships, present }: Deps<"guard" | "config" | "relationships" | "present">,
): void {
  const respond = (c: Context, page: Page<unknown>): Response =>
    pageResponse(c, config.origin, page, { previous: "since_id" });
  const accounts = async (c: Context, page: Page<Account>): Promise<Response> =>
    respond(c, await present.accountPage(page));
  const accountOf = ({ account }: { account: Account }): Account => account;

  app.get("/api/v1/accounts/relationships", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const query = queryOf(c);
    const ids = idsIn(query);
    const withSuspended = query.has("with_suspended") && flag.parse(query.get("with_suspended"));
    const found =
      ids.length > 0
        ? await relationships.getMany(accountId, ids, { withSuspended }, guard.view(c))
        : [];
    return jsonListResponse(found.map(relationshipJson));
  });

  app.get("/api/v1/accounts/familiar_followers", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const ids = idsIn(queryOf(c));
    const found = ids.length > 0 ? await relationships.familiarFollowersOfMany(accountId, ids) : [];
    return c.json(
      found.map(({ id, accounts }) => ({ id, accounts: accounts.map(present.briefAccount) })),
    );
  });

  for (const name of ["followers", "following", "endorsements"] as const) {
    app.get(`/api/v1/accounts/:id/${name}`, async (c) => {
      const viewerId = (await guard.optional(c, "read:accounts"))?.accountId ?? null;
      return accounts(c, await relationships[name](pathId(c), { ...readPageQuery(c), viewerId }));
    });
  }

  app.get("/api/v1/endorsements", async (c) => {
    const { accountId } = await guard.user(c, "read:accounts");
    if (c.req.query("limit") !== "0") {
      return accounts(c, await relationships.endorsements(accountId, readPageQuery(c)));
    }
    const items: Account[] = [];
    let maxId: Id | undefined;
    do {
      const page = await relationships.endorsements(accountId, { ...ALL_ENDORSEMENTS, maxId });
      items.push(...page.items);
      maxId = page.next;
    } while (maxId);
    return accounts(c, { items });
  });

  app.get("/api/v1/follow_requests", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    return accounts(
      c,
      mapPage(await relationships.incomingRequests(accountId, readPageQuery(c)), accountOf),
    );
  });

  app.get("/api/v1/blocks", async (c) => {
    const { accountId } = await guard.user(c, "read:blocks", "follow");
    return accounts(c, mapPage(await relationships.blocks(accountId, readPageQuery(c)), accountOf));
  });

  app.get("/api/v1/mutes", async (c) => {
    const { accountId } = await guard.user(c, "read:mutes", "follow");
    const page = await relationships.mutes(accountId, readPageQuery(c));
    const entities = await present.accounts(page.items.map(accountOf));
    const items = page.items.map(({ expiresAt }, index) => ({
      ...entities[index],
      mute_expires_at: timeOrNull(expiresAt),
    }));
    return respond(c, { ...page, items });
  });

  app.get("/api/kith/v1/relationships/mutuals", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    return accounts(c, await relationships.mutuals(accountId, readPageQuery(c)));
  });

  app.get("/api/kith/v1/relationships/stats", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const stats = await relationships.stats(accountId, await readParams(c, statsParams));
    return c.json({
      followers: stats.followers,
      following: stats.following,
      mutuals: stats.mutuals,
      incoming_requests: stats.incomingRequests,
      outgoing_requests: stats.outgoingRequests,
      blocks: stats.blocks,
      mutes: stats.mutes,
      domain_blocks: stats.domainBlocks,
      days: stats.days,
      top_domains: stats.topDomains,
    });
  });
}

/** Apps ask for relationships on every screen, so this does without the general parameter reader. */
function idsIn(query: URLSearchParams): Id[] {
  const ids: Id[] = [];
  for (const [name, value] of query) if (value && /^id(\[\d*\])?$/.test(name)) ids.push(value);
  return ids;
}
