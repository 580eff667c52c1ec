import type { Id } from "../../base/ids.js";
import type { NewEmoji, OwnEmoji } from "../media/index.js";
import type { Moderator } from "./audit.js";
import { decide } from "./audit.js";
import type { ModerationDeps } from "./context.js";
import { requireAdmin } from "./roles.js";

export async function addEmoji(
  deps: ModerationDeps,
  by: Moderator,
  emoji: NewEmoji,
): Promise<OwnEmoji> {
  await requireAdmin(deps.db, by);
  const add = await deps.media.emojis.prepare(emoji);
  return decide(deps, by, async ({ tx, record }) => {
    await record("emoji.add", `:${emoji.shortcode}:`);
    return add(tx);
  });
}

export function removeEmoji(deps: ModerationDeps, by: Moderator, id: Id): Promise<OwnEmoji> {
  return decide(deps, by, async ({ tx, record }) => {
    const emoji = await deps.media.emojis.remove(tx, id);
    await record("emoji.remove", `:${emoji.shortcode}:`);
    return emoji;
  });
}
