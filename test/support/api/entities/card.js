import { z } from "zod";
import { count, digits, text, time, url } from "./values.js";

export const History = z.array(z.object({ day: digits, uses: digits, accounts: digits }));

/** Mastodon sends empty text and zeros, not nulls, for most of what a page does not say. */
export const PreviewCard = z.object({
  url,
  title: text,
  description: text,
  language: text.nullable(),
  type: z.enum(["link", "photo", "video", "rich"]),
  author_name: text,
  author_url: text,
  authors: z.array(z.object({ name: text, url: text, account: z.object({}).nullable() })),
  provider_name: text,
  provider_url: text,
  html: text,
  embed_url: text,
  width: count,
  height: count,
  image: url.nullable(),
  image_description: text,
  blurhash: text.nullable(),
  published_at: time.nullable(),
});

export const TrendsLink = PreviewCard.extend({ history: History });

export const OEmbed = z.object({
  type: z.literal("rich"),
  version: z.literal("1.0"),
  author_name: text,
  author_url: url,
  provider_name: text,
  provider_url: url,
  cache_age: count,
  html: text,
  width: count,
  height: count.nullable(),
});
