import type { Hono } from "hono";
import { z } from "zod";
import type { JsonObject } from "../../../base/json.js";
import type { Account, ProfileChanges } from "../../../features/accounts/index.js";
import { createMediaGate, MAX_IMAGE_BYTES, MEBIBYTE } from "../../../features/media/index.js";
import { file, flag, list, text, visibility } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { credentialFields, preferencesEntity } from "../entities/credentials.js";
import { profileEntity } from "../entities/profile.js";
import { featuredTagEntity } from "../entities/tag.js";
import { quotePolicy } from "../fields.js";

export type ProfileDeps = Deps<
  "guard" | "auth" | "accounts" | "relationships" | "present" | "config" | "timelines"
>;

const profileParams = z.object({
  display_name: text.optional(),
  note: text.optional(),
  avatar: file.optional(),
  header: file.optional(),
  avatar_description: text.optional(),
  header_description: text.optional(),
  attribution_domains: list(text).optional(),
  locked: flag,
  bot: flag,
  discoverable: flag,
  indexable: flag,
  hide_collections: flag,
  hide_counts: flag,
  fields_attributes: list(z.object({ name: text.default(""), value: text.default("") })).optional(),
  source: z
    .object({
      privacy: visibility.optional(),
      sensitive: flag,
      language: text.nullish(),
      quote_policy: quotePolicy,
    })
    .optional(),
});
const alwaysShown = flag
  .refine((shown) => shown !== false, "must be true: this server hides no tab of a profile")
  .optional();
const editorParams = profileParams.omit({ source: true }).extend({
  show_media: alwaysShown,
  show_media_replies: alwaysShown,
  show_featured: alwaysShown,
});
const deletionParams = z.object({ password: z.string("must be text") });

const TWO_IMAGES = { maxBytes: 2 * MAX_IMAGE_BYTES + MEBIBYTE };
/** A body is held in memory, so one that must wait is left unread. */
const BODIES = { running: 8, waiting: 200 };

/** What a member does with their own account. */
export function profileRoutes(app: Hono, deps: ProfileDeps): void {
  const { guard, auth, accounts, relationships, present, config, timelines } = deps;
  const inTurn = createMediaGate("profile changes", BODIES);

  async function credentials(account: Account): Promise<JsonObject> {
    const settings = await accounts.settings(account.id);
    const requests = await relationships.countIncomingRequests(account.id);
    return {
      ...(await present.account(account)),
      ...credentialFields(account, settings, requests),
    };
  }

  app.get("/api/v1/accounts/verify_credentials", async (c) => {
    const { accountId } = await guard.user(c, "profile", "read:accounts");
    return c.json(await credentials(await accounts.get(accountId)));
  });

  app.patch("/api/v1/accounts/update_credentials", async (c) => {
    const { accountId } = await guard.user(c, "write:accounts");
    const account = await inTurn(async () =>
      accounts.update(accountId, changesOf(await readParams(c, profileParams, TWO_IMAGES))),
    );
    return c.json(await credentials(account));
  });

  async function profile(account: Account): Promise<JsonObject> {
    const featured = await timelines.featuredTags.of(account.id);
    const tags = featured.map((tag) => featuredTagEntity(tag, config.origin));
    return profileEntity(
      account,
      present.briefAccount(account),
      await accounts.settings(account.id),
      tags,
    );
  }

  app.get("/api/v1/profile", async (c) => {
    const { accountId } = await guard.user(c, "profile", "read:accounts");
    return c.json(await profile(await accounts.get(accountId)));
  });

  app.on(["PUT", "PATCH"], "/api/v1/profile", async (c) => {
    const { accountId } = await guard.user(c, "write:accounts");
    const account = await inTurn(async () =>
      accounts.update(accountId, changesOf(await readParams(c, editorParams, TWO_IMAGES))),
    );
    return c.json(await profile(account));
  });

  for (const image of ["avatar", "header"] as const) {
    app.delete(`/api/v1/profile/${image}`, async (c) => {
      const { accountId } = await guard.user(c, "write:accounts");
      return c.json(await credentials(await accounts.update(accountId, { [image]: null })));
    });
  }

  app.get("/api/v1/preferences", async (c) => {
    const { accountId } = await guard.user(c, "read:accounts");
    return c.json(preferencesEntity(await accounts.settings(accountId)));
  });

  app.delete("/api/kith/v1/account", async (c) => {
    const { accountId } = await guard.owner(c, "write:accounts");
    await auth.passwords.check(accountId, (await readParams(c, deletionParams)).password);
    await accounts.delete(accountId);
    return c.json({});
  });
}

function changesOf(params: z.output<typeof profileParams>): ProfileChanges {
  const { note, avatar, header, locked, bot, discoverable, indexable, source } = params;
  return {
    displayName: params.display_name,
    note,
    avatar,
    header,
    avatarDescription: params.avatar_description,
    headerDescription: params.header_description,
    locked,
    bot,
    discoverable,
    indexable,
    hideCollections: params.hide_collections,
    hideCounts: params.hide_counts,
    fields: params.fields_attributes,
    visibility: source?.privacy,
    sensitive: source?.sensitive,
    quotePolicy: source?.quote_policy,
    attributionDomains: params.attribution_domains,
    language: source?.language === "" ? null : source?.language,
  };
}
