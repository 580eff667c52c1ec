export interface Range {
  label: string;
  usual: number;
  least: number;
  most: number;
}

/** The largest values stay inside what Kith itself keeps of another server's post or profile. */
export const LIMITS = {
  post_length: { label: "Characters in a post", usual: 500, least: 1, most: 20_000 },
  post_attachments: { label: "Files on a post", usual: 4, least: 1, most: 8 },
  poll_options: { label: "Options in a poll", usual: 4, least: 2, most: 20 },
  poll_option_length: { label: "Characters in a poll's option", usual: 50, least: 1, most: 200 },
  alt_text_length: { label: "Characters of alt text", usual: 1500, least: 1, most: 5000 },
  // Mastodon fetches no larger file of either kind.
  image_size: { label: "MiB in an image", usual: 16, least: 1, most: 16 },
  video_size: { label: "MiB in a video or audio file", usual: 40, least: 1, most: 99 },
  archive_size: { label: "MiB in an imported archive", usual: 4096, least: 1, most: 65_536 },
  name_length: { label: "Characters in a name", usual: 40, least: 1, most: 100 },
  bio_length: { label: "Characters in a bio", usual: 500, least: 1, most: 5000 },
  profile_fields: { label: "Fields on a profile", usual: 4, least: 1, most: 16 },
  profile_field_length: { label: "Characters in a field", usual: 255, least: 1, most: 500 },
  pinned_posts: { label: "Pinned posts", usual: 5, least: 1, most: 20 },
  featured_tags: { label: "Featured hashtags", usual: 10, least: 1, most: 50 },
} satisfies Record<string, Range>;

export type LimitName = keyof typeof LIMITS;
export type Limits = Record<LimitName, number>;

export const LIMIT_NAMES = Object.keys(LIMITS) as LimitName[];

export function everyLimit<Value>(make: (name: LimitName) => Value): Record<LimitName, Value> {
  const entries = LIMIT_NAMES.map((name) => [name, make(name)]);
  return Object.fromEntries(entries) as Record<LimitName, Value>;
}

export const HIGHEST_LIMITS: Limits = everyLimit((name) => LIMITS[name].most);
