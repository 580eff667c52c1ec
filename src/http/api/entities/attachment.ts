import type { JsonObject } from "../../../base/json.js";
import {
  type Attachment,
  type Dimensions,
  type Media,
  previewDimensions,
} from "../../../features/media/index.js";

/** Mastodon's MediaAttachment. */
export function attachmentEntity(
  attachment: Attachment,
  media: Pick<Media, "publicUrl" | "previewUrl">,
): JsonObject {
  const { kind, width, height, previewUrl, playback } = attachment;
  const url = media.publicUrl(attachment.url);
  const remote = url !== attachment.url;
  const size = width && height ? { width, height } : undefined;
  return {
    id: attachment.id,
    type: kind === "video" && playback?.silent ? "gifv" : kind,
    url,
    preview_url: media.previewUrl(attachment) ?? null,
    remote_url: remote ? attachment.url : null,
    preview_remote_url: remote ? (previewUrl ?? null) : null,
    text_url: null,
    meta: {
      original: playback
        ? {
            ...size,
            frame_rate: playback.frameRate,
            duration: playback.duration,
            bitrate: playback.bitrate,
          }
        : size && sizeEntity(size),
      small: size && sizeEntity(previewDimensions(size)),
      focus: attachment.focus,
    },
    description: attachment.description ?? null,
    blurhash: attachment.blurhash ?? null,
  };
}

function sizeEntity({ width, height }: Dimensions): JsonObject {
  return { width, height, size: `${width}x${height}`, aspect: width / height };
}
