import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import { type Account, type CustomEmoji, isAvailable } from "../../../features/accounts/index.js";
import type { Media } from "../../../features/media/index.js";
import { stillEmoji } from "../../../features/media/index.js";

export type MediaLinks = Pick<
  Media,
  "publicUrl" | "previewUrl" | "defaultAvatarUrl" | "defaultHeaderUrl"
>;

/** Kith has neither quotes nor featured collections, so that is who may make one. */
const NOBODY_MAY: JsonObject = { automatic: [], manual: [], current_user: "denied" };

/** The handle as apps show it: without the domain on this server. */
export function acctOf({ local, username, handle }: Account): string {
  return local ? username : handle;
}

export function dateOf(time: number): string {
  return isoTime(time).slice(0, 10);
}

/** Mastodon's Account. One that this server does not show keeps its name and nothing else. */
export function accountEntity(account: Account, media: MediaLinks): JsonObject {
  const shown = isAvailable(account);
  const image = (url: string | null, fallback: string): string =>
    url && shown && !account.rejectMedia ? media.publicUrl(url) : fallback;
  const described = shown && !account.rejectMedia;
  const avatar = image(account.avatarUrl, media.defaultAvatarUrl(account));
  const header = image(account.headerUrl, media.defaultHeaderUrl);
  return {
    id: account.id,
    username: account.username,
    acct: acctOf(account),
    display_name: shown ? account.displayName : "",
    locked: shown && account.locked,
    bot: shown && (account.type === "Service" || account.type === "Application"),
    group: account.type === "Group",
    discoverable: shown && account.discoverable,
    indexable: shown && account.indexable,
    noindex: account.local ? account.noindex : undefined,
    hide_collections: account.hideCollections,
    show_media: true,
    show_media_replies: true,
    show_featured: true,
    feature_approval: NOBODY_MAY,
    created_at: `${dateOf(account.createdAt)}T00:00:00.000Z`,
    note: shown ? account.note : "",
    url: account.url,
    uri: account.uri,
    avatar,
    avatar_static: avatar,
    avatar_description: described ? account.avatarDescription : "",
    header,
    header_static: header,
    header_description: described ? account.headerDescription : "",
    followers_count: account.totals.followers,
    following_count: account.totals.following,
    statuses_count: account.totals.posts,
    last_status_at: account.lastPostAt === null ? null : dateOf(account.lastPostAt),
    emojis: shown ? emojiEntities(account.emojis, account, media) : [],
    fields: shown ? account.fields.map((field) => ({ ...field, verified_at: null })) : [],
    roles: [],
    suspended: shown ? undefined : true,
    limited: account.limited || undefined,
  };
}

/** Mastodon's CustomEmoji, for those that `owner` uses. */
export function emojiEntities(
  emojis: CustomEmoji[],
  owner: Account,
  media: MediaLinks,
): JsonObject[] {
  return (owner.rejectMedia ? [] : emojis).map(({ shortcode, url }) => {
    const link = media.publicUrl(url);
    return {
      shortcode,
      url: link,
      static_url: owner.local && link === url ? stillEmoji(url) : link,
      visible_in_picker: false,
    };
  });
}
