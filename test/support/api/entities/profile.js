import { z } from "zod";
import { FeaturedTag } from "./timeline.js";
import { flag, id, text, url } from "./values.js";

const fields = z.array(z.object({ name: text, value: text }));

export const OwnProfile = z.object({
  id,
  display_name: text,
  note: text,
  fields,
  formatted_note: text,
  formatted_fields: fields,
  avatar: url.nullable(),
  avatar_static: url.nullable(),
  avatar_description: text,
  header: url.nullable(),
  header_static: url.nullable(),
  header_description: text,
  locked: flag,
  bot: flag,
  hide_collections: flag.nullable(),
  discoverable: flag.nullable(),
  indexable: flag,
  show_media: flag,
  show_media_replies: flag,
  show_featured: flag,
  attribution_domains: z.array(text),
  featured_tags: z.array(FeaturedTag),
});
