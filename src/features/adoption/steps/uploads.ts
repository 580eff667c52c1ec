// Members' files, and the scheduled posts that hold some of them.

import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import { type QuotePolicy, VISIBILITIES } from "../../accounts/index.js";
import type { NewPost } from "../../posts/index.js";
import { publishLater } from "../../scheduling/index.js";
import type { Scene } from "../context.js";
import { type AttachmentRow, inOrder, uploadOf } from "../mastodon/attachment.js";
import { isTrue } from "../mastodon/database.js";
import { ruleOf } from "../mastodon/note.js";
import { type Step, type Steps, step } from "../step.js";

interface UploadRow extends AttachmentRow {
  account_id: Id;
  /** Those that its post shows, and all that it has had. */
  shown_ids: Id[] | null;
  all_ids: Id[];
}

interface ScheduledRow {
  id: Id;
  account_id: Id;
  scheduled_at: number | null;
  /** As an app sent them, so a flag or a number may be text. */
  params: {
    text?: string;
    spoiler_text?: string;
    sensitive?: unknown;
    visibility?: string;
    language?: string;
    quote_approval_policy?: number;
    poll?: { options?: string[]; expires_in?: unknown; multiple?: unknown; hide_totals?: unknown };
  } | null;
  // Apart, as JSON would round them.
  reply_id: Id | null;
  quoted_id: Id | null;
  app_id: Id | null;
  media_ids: Id[] | null;
}

export const uploads: Steps = (scene) => [
  step<UploadRow>({
    name: "uploads",
    table: "media_attachments",
    where: "t.account_id in (select id from accounts where domain is null)",
    select: `(select ordered_media_attachment_ids from statuses where id = t.status_id) as shown_ids,
      array(select id from media_attachments where status_id = t.status_id order by id) as all_ids`,
    accounts: ["account_id"],
    stored: "media",
    carry(row, batch) {
      const { id, status_id, scheduled_status_id } = row;
      if (!status_id && !scheduled_status_id) return "it is on no post";
      if (status_id && !scene.selection.has(status_id)) return "its post is not carried";
      const upload = uploadOf(scene.environment.filesAt, row);
      if (!upload) return "it has no file, or one of a type that Kith does not serve";
      const position = inOrder(
        row.all_ids.map((each) => ({ id: each })),
        row.shown_ids,
      ).findIndex((each) => each.id === id);
      const { focus, playback } = upload.row;
      batch.add("media", {
        ...upload.row,
        post_id: status_id,
        position: position < 0 ? null : position,
        unused_since: status_id ? null : scene.now,
        focus: focus && toJson(focus),
        playback: playback && toJson(playback),
      });
      if (!status_id && scheduled_status_id)
        batch.add("media_holds", { media_id: id, holder_id: scheduled_status_id });
      for (const file of upload.files) batch.copy(file);
      if (upload.files.some(({ renamed }) => renamed))
        batch.note("its file's name is not plain, so it has a new address", id);
    },
  }),
  scheduledPosts(scene),
];

function scheduledPosts({ now }: Scene): Step {
  return step<ScheduledRow>({
    name: "scheduled posts",
    table: "scheduled_statuses",
    select: `params ->> 'in_reply_to_id' as reply_id, params ->> 'quoted_status_id' as quoted_id,
      params ->> 'application_id' as app_id,
      array(select id from media_attachments where scheduled_status_id = t.id
        order by strpos(params ->> 'media_ids', id::text), id) as media_ids`,
    accounts: ["account_id"],
    stored: "scheduled_posts",
    carry(row, batch) {
      const scheduled = { id: row.id, scheduled_at: row.scheduled_at ?? now };
      batch.add("scheduled_posts", {
        ...scheduled,
        account_id: row.account_id,
        draft: toJson(draftOf(row)),
        created_at: now,
      });
      batch.afterRows((tx, platform) => publishLater(platform, tx, scheduled));
    },
  });
}

function draftOf({ params, reply_id, quoted_id, app_id, media_ids }: ScheduledRow): NewPost {
  const {
    text,
    spoiler_text,
    sensitive,
    visibility,
    language,
    poll,
    quote_approval_policy: quotes,
  } = params ?? {};
  return {
    text: text ?? "",
    spoiler: spoiler_text ?? undefined,
    sensitive: sensitive == null ? undefined : isTrue(sensitive),
    visibility: visibility
      ? (VISIBILITIES.find((each) => each === visibility) ?? "direct")
      : undefined,
    language: language || undefined,
    inReplyToId: reply_id ?? undefined,
    quotedId: quoted_id ?? undefined,
    appId: app_id ?? undefined,
    mediaIds: media_ids ?? [],
    quotePolicy:
      quotes == null ? undefined : ((ruleOf(quotes).always[0] ?? "nobody") as QuotePolicy),
    poll: poll?.options
      ? {
          options: poll.options,
          expiresIn: Number(poll.expires_in),
          multiple: isTrue(poll.multiple),
          hideTotals: isTrue(poll.hide_totals),
        }
      : undefined,
  };
}
