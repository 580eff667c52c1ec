// Who may quote a post, as Mastodon has it, and who may answer one, as GoToSocial does.

import type { Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { VISIBILITIES } from "../../../features/accounts/index.js";
import type { Post, ReplyRequest } from "../../../features/posts/index.js";
import { visibilityMeant } from "../../../features/posts/index.js";
import { flag, id, pathId } from "../../requests/fields.js";
import { jsonPageResponse, pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { interactionPolicyEntity } from "../entities/policy.js";
import { quotePolicy } from "../fields.js";
import { interactionPolicy, replyRuleOf } from "../policy-params.js";

const policyParams = z.object({
  quote_approval_policy: quotePolicy,
  interaction_policy: interactionPolicy.optional(),
});
const forVisibility = interactionPolicy.nullish();
const defaultsParams = z.object({
  public: forVisibility,
  unlisted: forVisibility,
  private: forVisibility,
  direct: forVisibility,
});
const requestsParams = z.object({ status_id: id.optional(), replies: flag });

const DEFAULTS = "/api/v1/interaction_policies/defaults";
const REQUESTS = "/api/v1/interaction_requests";

export function consentRoutes(
  app: Hono,
  {
    guard,
    config,
    accounts,
    posts,
    present,
  }: Deps<"guard" | "config" | "accounts" | "posts" | "present">,
): void {
  app.get("/api/v1/statuses/:id/quotes", async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    const page = await posts.quotes(
      accountId,
      pathId(c),
      readPageQuery(c, { defaultLimit: 20, maxLimit: 40 }),
    );
    return jsonPageResponse(
      c,
      config.origin,
      await present.statusPage(accountId, page),
      "since_id",
    );
  });

  app.post("/api/v1/statuses/:id/quotes/:quoting/revoke", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const post = await posts.revokeQuote(accountId, pathId(c), pathId(c, "quoting"));
    return c.json(await present.status(accountId, post, { hidden: "blank" }));
  });

  app.on(["PUT", "PATCH"], "/api/v1/statuses/:id/interaction_policy", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const { quote_approval_policy, interaction_policy } = await readParams(c, policyParams);
    const replyRule = replyRuleOf(
      interaction_policy,
      visibilityMeant(await posts.get(accountId, pathId(c))),
    );
    // As at Mastodon, a request that says nothing restores the default.
    const quotePolicy =
      quote_approval_policy ??
      (replyRule === undefined ? (await accounts.settings(accountId)).quotePolicy : undefined);
    return c.json(
      await present.status(
        accountId,
        await posts.setPolicy(accountId, pathId(c), { quotePolicy, replyRule }),
      ),
    );
  });

  async function defaultsOf(accountId: Id): Promise<JsonObject> {
    const { replyRules } = await accounts.settings(accountId);
    return Object.fromEntries(
      VISIBILITIES.map((each) => [each, interactionPolicyEntity({ reply: replyRules[each] })]),
    );
  }

  app.get(DEFAULTS, async (c) =>
    c.json(await defaultsOf((await guard.user(c, "read:accounts")).accountId)),
  );

  app.patch(DEFAULTS, async (c) => {
    const { accountId } = await guard.user(c, "write:accounts");
    const given = await readParams(c, defaultsParams);
    // One that is left out goes back to its default.
    await accounts.update(accountId, {
      replyRules: Object.fromEntries(
        VISIBILITIES.map((each) => [
          each,
          replyRuleOf(given[each] ?? undefined, each) ?? undefined,
        ]),
      ),
    });
    return c.json(await defaultsOf(accountId));
  });

  async function requestEntities(accountId: Id, requests: ReplyRequest[]): Promise<JsonObject[]> {
    const statuses = await present.statuses(accountId, [
      ...new Set(requests.flatMap(({ post, reply }) => (reply ? [post, reply] : post))),
    ]);
    const status = (post?: Post): JsonObject | undefined =>
      statuses.find((each) => each.id === post?.id);
    return requests.map(({ id, state, from, post, reply, approvalUri, createdAt, decidedAt }) => ({
      id,
      type: "reply",
      created_at: isoTime(createdAt),
      account: present.briefAccount(from),
      status: status(post),
      reply: status(reply),
      ...(decidedAt && {
        [state === "accepted" ? "accepted_at" : "rejected_at"]: isoTime(decidedAt),
      }),
      uri: approvalUri ?? undefined,
    }));
  }

  app.get(REQUESTS, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    const { status_id: postId, replies = true } = await readParams(c, requestsParams);
    const page = replies
      ? await posts.replyRequests.list(accountId, { ...readPageQuery(c), postId })
      : { items: [] };
    return pageResponse(c, config.origin, {
      ...page,
      items: await requestEntities(accountId, page.items),
    });
  });

  app.get(`${REQUESTS}/:id`, async (c) => {
    const { accountId } = await guard.user(c, "read:notifications");
    return c.json(
      (await requestEntities(accountId, [await posts.replyRequests.get(accountId, pathId(c))]))[0],
    );
  });

  for (const [path, state] of [
    ["authorize", "accepted"],
    ["reject", "rejected"],
  ] as const) {
    app.post(`${REQUESTS}/:id/${path}`, async (c) => {
      const { accountId } = await guard.user(c, "write:statuses");
      return c.json(
        (
          await requestEntities(accountId, [
            await posts.replyRequests.decide(accountId, pathId(c), state),
          ])
        )[0],
      );
    });
  }
}
