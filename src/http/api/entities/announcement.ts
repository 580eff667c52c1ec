import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { findHashtags } from "../../../base/text/compose.js";
import { hashtagUrl, isAvailable } from "../../../features/accounts/index.js";
import type { Announcement, ReactionCount } from "../../../features/announcements/index.js";
import { stillEmoji } from "../../../features/media/index.js";
import type { Deps } from "../deps.js";
import { mentionEntity } from "./status.js";

export type AnnouncementDeps = Deps<"config" | "accounts" | "announcements">;

const pictures = (url: string): JsonObject => ({ url, static_url: stillEmoji(url) });

export function reactionEntity({ name, count, mine, url }: ReactionCount): JsonObject {
  return { name, count, me: mine, ...(url && pictures(url)) };
}

/** `viewerId` is null for a stream, in which every member gets the same. */
export async function presentAnnouncements(
  { config, accounts, announcements }: AnnouncementDeps,
  viewerId: Id | null,
  list: (Announcement & { dismissed?: boolean })[],
): Promise<JsonObject[]> {
  const mentioned = await accounts.getMany([...new Set(list.flatMap((each) => each.mentionIds))]);
  const reactions = await announcements.reactions(
    viewerId,
    list.map(({ id }) => id),
  );
  return list.map(({ id, text, content, publishAt, endsAt, ...more }) => ({
    id,
    content,
    // Apps expect both ends of a period, or neither.
    starts_at: endsAt === null ? null : isoTime(publishAt),
    ends_at: endsAt === null ? null : isoTime(endsAt),
    all_day: false,
    published_at: isoTime(publishAt),
    updated_at: isoTime(Math.max(more.updatedAt, publishAt)),
    read: more.dismissed,
    mentions: mentioned
      .filter((account) => more.mentionIds.includes(account.id) && isAvailable(account))
      .map(mentionEntity),
    statuses: [],
    tags: findHashtags(text).map((name) => ({ name, url: hashtagUrl(config.origin, name) })),
    emojis: more.emojis.map(({ shortcode, url }) => ({
      shortcode,
      ...pictures(url),
      visible_in_picker: true,
    })),
    reactions: reactions.filter((each) => each.announcementId === id).map(reactionEntity),
  }));
}
