import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import type { Media } from "../../../features/media/index.js";
import type { Card } from "../../../features/previews/index.js";
import type { TrendingLink } from "../../../features/trends/index.js";
import { historyEntities } from "./tag.js";

type Links = Pick<Media, "publicUrl">;

/** Mastodon's PreviewCard. It is always a link, as a player would be another site's HTML. */
export function cardEntity(
  card: Card,
  media: Links,
  { withImage = true, creator }: { withImage?: boolean; creator?: JsonObject } = {},
): JsonObject {
  const image = withImage ? card.image : undefined;
  return {
    url: card.url,
    title: card.title,
    description: card.description,
    language: card.language ?? null,
    type: "link",
    author_name: card.authorName,
    author_url: "",
    authors:
      card.authorName || creator
        ? [{ name: card.authorName, url: "", account: creator ?? null }]
        : [],
    provider_name: card.siteName,
    provider_url: "",
    html: "",
    embed_url: "",
    width: image?.width ?? 0,
    height: image?.height ?? 0,
    image: image ? media.publicUrl(image.url, "preview") : null,
    image_description: image?.description ?? "",
    blurhash: image?.blurhash ?? null,
    published_at: card.publishedAt === undefined ? null : isoTime(card.publishedAt),
  };
}

/** Mastodon's Trends::Link. */
export function trendingLinkEntity({ card, history }: TrendingLink, media: Links): JsonObject {
  return { ...cardEntity(card, media), history: historyEntities(history) };
}
