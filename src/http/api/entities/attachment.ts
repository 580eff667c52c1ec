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
  media: Pick<Media, "publicUrl">,
): JsonObject {
  const { kind, width, height, previewUrl } = attachment;
  const url = media.publicUrl(attachment.url);
  const remote = url !== attachment.url;
  const previewSource = previewUrl ?? (kind === "image" ? attachment.url : undefined);
  const size = width && height ? { width, height } : undefined;
  return {
    id: attachment.id,
    type: kind,
    url,
    preview_url: previewSource ? media.publicUrl(previewSource, "preview") : null,
    remote_url: remote ? attachment.url : null,
    preview_remote_url: remote ? (previewUrl ?? null) : null,
    text_url: null,
    meta: {
      original: size && sizeEntity(size),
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
