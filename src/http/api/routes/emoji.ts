import type { Hono } from "hono";
import { z } from "zod";
import type { JsonObject } from "../../../base/json.js";
import type { OwnEmoji } from "../../../features/media/index.js";
import { MAX_IMAGE_BYTES, stillEmoji } from "../../../features/media/index.js";
import { file, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const newEmoji = z.object({ shortcode: text.trim(), image: file, category: text.optional() });
/** Mastodon's admins have only a page for this, so these are GoToSocial's routes. */
const ADMIN = "/api/v1/admin/custom_emojis";

function emojiEntity({ shortcode, url, category }: OwnEmoji): JsonObject {
  return {
    shortcode,
    url,
    static_url: stillEmoji(url),
    visible_in_picker: true,
    category: category ?? undefined,
  };
}

function adminEmojiEntity(emoji: OwnEmoji): JsonObject {
  return { ...emojiEntity(emoji), id: emoji.id, disabled: false, uri: emoji.url };
}

export function emojiRoutes(
  app: Hono,
  { guard, media, moderation }: Deps<"guard" | "media" | "moderation">,
): void {
  app.get("/api/v1/custom_emojis", async (c) =>
    c.json((await media.emojis.list()).map(emojiEntity)),
  );

  app.get(ADMIN, async (c) => {
    await guard.admin(c, "admin:read");
    return c.json((await media.emojis.list()).map(adminEmojiEntity));
  });

  app.post(ADMIN, async (c) => {
    const { accountId } = await guard.admin(c, "admin:write");
    const emoji = await readParams(c, newEmoji, { maxBytes: MAX_IMAGE_BYTES });
    return c.json(adminEmojiEntity(await moderation.addEmoji(accountId, emoji)));
  });

  app.delete(`${ADMIN}/:id`, async (c) => {
    const { accountId } = await guard.admin(c, "admin:write");
    return c.json(adminEmojiEntity(await moderation.removeEmoji(accountId, pathId(c))));
  });
}
