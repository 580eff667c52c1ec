import { truncate } from "../../../base/text/excerpt.js";
import { htmlToText } from "../../../base/text/html.js";
import type { Media } from "../../media/index.js";
import type { Notification, NotificationType } from "../notification.js";

// Push services take 4 kB, which these leave room for whatever the script.
const MAX_NAME_LENGTH = 80;
const MAX_BODY_LENGTH = 140;
const MAX_ICON_LENGTH = 1000;

const TITLES: Record<NotificationType, (name: string) => string> = {
  mention: (name) => `${name} mentioned you`,
  status: (name) => `${name} posted`,
  follow: (name) => `${name} followed you`,
  follow_request: (name) => `${name} asked to follow you`,
  favourite: (name) => `${name} favourited your post`,
  reblog: (name) => `${name} boosted your post`,
  poll: (name) => `A poll by ${name} has ended`,
  update: (name) => `${name} edited a post`,
  quote: (name) => `${name} quoted your post`,
  quoted_update: (name) => `${name} edited a post that you quoted`,
  "pleroma:emoji_reaction": (name) => `${name} reacted to your post`,
  severed_relationships: () => "Some of your relationships were cut",
  "kith:schedule_failed": () => "A scheduled post did not go out",
};

/** What an app shows, as JSON in Mastodon's fields. A content warning stands in for the post behind it. */
export function pushMessage(
  { id, type, from, post, severance, notice }: Notification,
  accessToken: string,
  media: Pick<Media, "publicUrl" | "defaultAvatarUrl">,
): string {
  const icon = from.avatarUrl && !from.rejectMedia && media.publicUrl(from.avatarUrl);
  const body =
    notice ?? severance?.targetName ?? (post?.spoiler || htmlToText(post?.content ?? from.note));
  const fields = JSON.stringify({
    access_token: accessToken,
    notification_type: type,
    preferred_locale: "en",
    icon: icon && icon.length <= MAX_ICON_LENGTH ? icon : media.defaultAvatarUrl(from),
    title: TITLES[type](truncate(from.displayName || from.username, MAX_NAME_LENGTH)),
    body: truncate(body, MAX_BODY_LENGTH),
  });
  // Apps need a number, and `JSON.stringify` cannot write one of 63 bits exactly.
  return `{"notification_id":${id},${fields.slice(1)}`;
}
