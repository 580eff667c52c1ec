import type { JsonObject } from "../../../base/json.js";
import type { Account, Settings } from "../../../features/accounts/index.js";

const AS_IN_ACCOUNT = [
  "id",
  "display_name",
  "avatar_description",
  "header_description",
  "locked",
  "bot",
  "hide_collections",
  "discoverable",
  "indexable",
  "show_media",
  "show_media_replies",
  "show_featured",
];

/** Mastodon's Profile: what its owner edits. `shown` is the Account entity. */
export function profileEntity(
  account: Account,
  shown: JsonObject,
  settings: Settings,
  featuredTags: JsonObject[],
): JsonObject {
  const avatar = account.avatarUrl && shown.avatar;
  const header = account.headerUrl && shown.header;
  return {
    ...Object.fromEntries(AS_IN_ACCOUNT.map((field) => [field, shown[field]])),
    note: settings.note,
    fields: settings.fields.map((field) => ({ ...field, verified_at: null })),
    formatted_note: shown.note,
    formatted_fields: shown.fields,
    avatar,
    avatar_static: avatar,
    header,
    header_static: header,
    attribution_domains: settings.attributionDomains,
    featured_tags: featuredTags,
  };
}
