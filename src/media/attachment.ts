import type { JsonObject } from "../core/json.js";

/** The point to keep in view when cropping: -1 to 1 from left to right, and from bottom to top. */
export type Focus = { x: number; y: number };

/** A file on a post, local or remote. It is plain JSON, and is stored with the post. */
export type Attachment = {
  id: string;
  kind: "image" | "video" | "audio" | "unknown";
  /** Where the file really is. Readers are given `media.publicUrl(url)`. */
  url: string;
  previewUrl?: string;
  mediaType?: string;
  description?: string;
  blurhash?: string;
  width?: number;
  height?: number;
  focus?: Focus;
};

export function attachmentDocument(attachment: Attachment): JsonObject {
  const { kind, previewUrl, focus } = attachment;
  return {
    type: "Document",
    mediaType: attachment.mediaType,
    url: attachment.url,
    name: attachment.description ?? null,
    blurhash: attachment.blurhash,
    focalPoint: focus && [focus.x, focus.y],
    width: attachment.width,
    height: attachment.height,
    // Peers make their own previews of images.
    icon: previewUrl && kind !== "image" ? { type: "Image", url: previewUrl } : undefined,
  };
}
