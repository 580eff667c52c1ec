import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import type { ScheduledPost } from "../../../features/scheduling/index.js";
import type { MediaLinks } from "./account.js";
import { attachmentEntity } from "./attachment.js";

/** Mastodon's ScheduledStatus, with Kith's `failure`. */
export function scheduledStatusEntity(
  { id, scheduledAt, draft, attachments, failure }: ScheduledPost,
  media: MediaLinks,
): JsonObject {
  const { poll } = draft;
  return {
    id,
    scheduled_at: isoTime(scheduledAt),
    params: {
      text: draft.text ?? "",
      spoiler_text: draft.spoiler ?? null,
      sensitive: draft.sensitive,
      visibility: draft.visibility,
      language: draft.language ?? null,
      media_ids: draft.mediaIds ?? null,
      poll: poll
        ? {
            options: poll.options,
            expires_in: poll.expiresIn,
            multiple: poll.multiple ?? false,
            hide_totals: poll.hideTotals ?? false,
          }
        : null,
      in_reply_to_id: draft.inReplyToId ?? null,
      quoted_status_id: draft.quotedId ?? null,
      quote_approval_policy: draft.quotePolicy ?? "nobody",
      allowed_mentions: draft.allowedMentions ?? null,
      application_id: draft.appId ?? null,
      // Mastodon blanks these three.
      scheduled_at: null,
      idempotency: null,
      with_rate_limit: false,
    },
    media_attachments: attachments.map((attachment) => attachmentEntity(attachment, media)),
    failure,
  };
}
