import type { Hono } from "hono";
import { z } from "zod";
import { type Draft, UnexpectedMentions, visibilityMeant } from "../../../features/posts/index.js";
import { flag, id, integer, list, pathId, text, time, visibility } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { scheduledStatusEntity } from "../entities/scheduled-status.js";
import { statusEditEntity } from "../entities/status.js";
import { idsParams, quotePolicy, unsupported } from "../fields.js";
import { interactionPolicy, replyRuleOf } from "../policy-params.js";
import { consentRoutes } from "./consent.js";
import { focusParam } from "./media.js";
import { pollRoutes } from "./polls.js";
import { statusReactionRoutes } from "./status-reactions.js";

const draftParams = z.object({
  status: text.optional(),
  spoiler_text: text.optional(),
  sensitive: flag,
  language: text.min(1).optional(),
  quote_approval_policy: quotePolicy,
  interaction_policy: interactionPolicy.optional(),
  media_ids: list(id).optional(),
  poll: z
    .object(
      {
        options: list(text).default([]),
        expires_in: integer.optional(),
        multiple: flag,
        hide_totals: flag,
      },
      "must have options and expires_in",
    )
    .optional(),
});
const createParams = draftParams.extend({
  visibility: visibility.optional(),
  in_reply_to_id: id.optional(),
  allowed_mentions: list(id).optional(),
  scheduled_at: time.optional(),
  quoted_status_id: id.optional(),
});
const editParams = draftParams.extend({
  media_attributes: list(
    z.object({
      id,
      description: text.optional(),
      focus: focusParam.optional(),
      thumbnail: unsupported("a thumbnail cannot be changed once it is posted"),
    }),
  ).optional(),
});
const deleteParams = z.object({ delete_media: flag });

export function statusRoutes(
  app: Hono,
  deps: Deps<
    "guard" | "config" | "accounts" | "posts" | "media" | "present" | "clock" | "scheduling"
  >,
): void {
  const { guard, accounts, posts, media, present, clock, scheduling } = deps;
  statusReactionRoutes(app, deps);
  pollRoutes(app, deps);
  consentRoutes(app, deps);

  app.post("/api/v1/statuses", async (c) => {
    const { accountId, appId } = await guard.user(c, "write:statuses");
    const params = await readParams(c, createParams);
    try {
      const draft = {
        ...draftOf(params),
        visibility: params.visibility,
        inReplyToId: params.in_reply_to_id,
        quotedId: params.quoted_status_id,
        replyRule:
          params.interaction_policy &&
          replyRuleOf(
            params.interaction_policy,
            params.visibility ?? (await accounts.settings(accountId)).visibility,
          ),
        idempotencyKey: c.req.header("idempotency-key") || undefined,
        allowedMentions: params.allowed_mentions,
        appId,
      };
      // As at Mastodon, a time that has passed means now.
      if (params.scheduled_at && params.scheduled_at > clock.now()) {
        const scheduled = await scheduling.schedule(accountId, draft, params.scheduled_at);
        return c.json(scheduledStatusEntity(scheduled, media));
      }
      return c.json(await present.status(accountId, await posts.create(accountId, draft)));
    } catch (error) {
      if (!(error instanceof UnexpectedMentions)) throw error;
      const unexpected_accounts = await present.accounts(error.accounts);
      return c.json({ error: error.message, code: error.code, unexpected_accounts }, 422);
    }
  });

  app.get("/api/v1/statuses", async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    const found = await posts.getMany(viewerId, (await readParams(c, idsParams)).id);
    return c.json(await present.statuses(viewerId, found));
  });

  app.get("/api/v1/statuses/:id", async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    return c.json(await present.status(viewerId, await posts.get(viewerId, pathId(c))));
  });

  app.on(["PUT", "PATCH"], "/api/v1/statuses/:id", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const params = await readParams(c, editParams);
    const replyRule =
      params.interaction_policy &&
      replyRuleOf(
        params.interaction_policy,
        visibilityMeant(await posts.get(accountId, pathId(c))),
      );
    const edit = { ...draftOf(params), media: params.media_attributes, replyRule };
    return c.json(await present.status(accountId, await posts.edit(accountId, pathId(c), edit)));
  });

  app.delete("/api/v1/statuses/:id", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const { delete_media: deleteMedia } = await readParams(c, deleteParams);
    const post = await posts.delete(accountId, pathId(c), { deleteMedia });
    return c.json({
      ...(await present.status(accountId, post, { hidden: "blank" })),
      text: post.source,
    });
  });

  app.get("/api/v1/statuses/:id/context", async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    const { ancestors, descendants } = await posts.thread(viewerId, pathId(c));
    const all = await present.statuses(viewerId, [...ancestors, ...descendants]);
    const above = new Set<unknown>(ancestors.map(({ id }) => id));
    return c.json({
      ancestors: all.filter(({ id }) => above.has(id)),
      descendants: all.filter(({ id }) => !above.has(id)),
    });
  });

  app.get("/api/v1/statuses/:id/history", async (c) => {
    const viewerId = (await guard.optional(c, "read:statuses"))?.accountId ?? null;
    const { post, versions } = await posts.history(viewerId, pathId(c));
    const author = await accounts.get(post.accountId);
    return c.json(versions.map((version) => statusEditEntity(version, author, media)));
  });

  app.get("/api/v1/statuses/:id/source", async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    const source = await posts.source(accountId, pathId(c));
    return c.json({ id: source.post.id, text: source.text, spoiler_text: source.post.spoiler });
  });
}

function draftOf(params: z.output<typeof draftParams>): Draft {
  const { poll } = params;
  return {
    text: params.status,
    spoiler: params.spoiler_text,
    sensitive: params.sensitive,
    language: params.language,
    mediaIds: params.media_ids,
    quotePolicy: params.quote_approval_policy,
    // Some apps send a poll's other fields whether or not it has options.
    poll: poll?.options.length
      ? {
          options: poll.options,
          expiresIn: poll.expires_in ?? 0,
          multiple: poll.multiple,
          hideTotals: poll.hide_totals,
        }
      : undefined,
  };
}
