import { z } from "zod";
import { count, id, text, url } from "./values.js";

const Size = z
  .object({
    width: count,
    height: count,
    size: text,
    aspect: z.number(),
    duration: z.number(),
    frame_rate: text,
    bitrate: count,
  })
  .partial();

export const MediaAttachment = z.object({
  id,
  type: z.enum(["image", "gifv", "video", "audio", "unknown"]),
  url,
  preview_url: url.nullable(),
  remote_url: url.nullable(),
  description: text.nullable(),
  blurhash: text.nullable(),
  meta: z
    .object({ original: Size, small: Size, focus: z.object({ x: z.number(), y: z.number() }) })
    .partial()
    .nullable(),
});

/** It has no URL while it is being processed. */
export const Upload = MediaAttachment.extend({ url: url.nullable() });
