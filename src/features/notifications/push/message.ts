import { truncate } from "../../../base/text/excerpt.js";
import { htmlToText } from "../../../base/text/html.js";
import type { Media } from "../../media/index.js";
import { appealOutcome, WARNING_TITLES } from "../../moderation/index.js";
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
  moderation_warning: () => "A warning from the moderators",
  "admin.sign_up": (name) => `${name} signed up`,
  "admin.report": (name) => `${name} made a report`,
  "kith:appeal_decided": () => "Your appeal has been decided",
  "kith:schedule_failed": () => "A scheduled post did not go out",
};

function bodyOf({ type, from, post, severance, warning, report, notice }: Notification): string {
  if (warning)
    return type === "moderation_warning" ? WARNING_TITLES[warning.action] : appealOutcome(warning);
  if (report) return `About @${report.target.account.handle}`;
  return (
    notice ?? severance?.targetName ?? (post?.spoiler || htmlToText(post?.content ?? from.note))
  );
}

/** What an app shows, as JSON in Mastodon's fields. A content warning stands in for the post behind it. */
export function pushMessage(
  notification: Notification,
  accessToken: string,
  media: Pick<Media, "publicUrl" | "defaultAvatarUrl">,
): string {
  const { id, type, from } = notification;
  const icon = from.avatarUrl && !from.rejectMedia && media.publicUrl(from.avatarUrl);
  const fields = JSON.stringify({
    access_token: accessToken,
    notification_type: type,
    preferred_locale: "en",
    icon: icon && icon.length <= MAX_ICON_LENGTH ? icon : media.defaultAvatarUrl(from),
    title: TITLES[type](truncate(from.displayName || from.username, MAX_NAME_LENGTH)),
    body: truncate(bodyOf(notification), MAX_BODY_LENGTH),
  });
  // Apps need a number, and `JSON.stringify` cannot write one of 63 bits exactly.
  return `{"notification_id":${id},${fields.slice(1)}`;
}
