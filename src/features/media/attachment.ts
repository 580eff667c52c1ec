import type { JsonObject } from "../../base/json.js";
import type { Attachment, Focus } from "../../platform/database/schema/media.js";

export type { Attachment, Focus };

export function attachmentDocument(attachment: Attachment): JsonObject {
  const { kind, previewUrl, focus } = attachment;
  const seconds = attachment.playback?.duration;
  return {
    type: "Document",
    mediaType: attachment.mediaType,
    url: attachment.url,
    name: attachment.description ?? null,
    blurhash: attachment.blurhash,
    focalPoint: focus && [focus.x, focus.y],
    width: attachment.width,
    height: attachment.height,
    duration: seconds ? `PT${Number(seconds.toFixed(3))}S` : undefined,
    // Peers make their own previews of images.
    icon: previewUrl && kind !== "image" ? { type: "Image", url: previewUrl } : undefined,
  };
}
