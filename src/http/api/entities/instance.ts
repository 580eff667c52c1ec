import type { JsonObject } from "../../../base/json.js";
import { CHARACTERS_PER_URL } from "../../../base/text/compose.js";
import { PROFILE_LIMITS, type Usage } from "../../../features/accounts/index.js";
import {
  MAX_ATTACHMENTS,
  MAX_DESCRIPTION_LENGTH,
  MAX_FRAME_RATE,
  MAX_IMAGE_BYTES,
  MAX_IMAGE_PIXELS,
  MAX_VIDEO_BYTES,
  MAX_VIDEO_PIXELS,
} from "../../../features/media/index.js";
import { MAX_PINS, POST_LIMITS } from "../../../features/posts/index.js";
import { MAX_FEATURED_TAGS } from "../../../features/timelines/index.js";
import { VERSION } from "../../../platform/version.js";
import { PLEROMA_FEATURES } from "../../features-offered.js";

export interface InstanceFacts {
  origin: string;
  usage: Usage;
  /** The oldest admin, as an entity. */
  contact: JsonObject | null;
  thumbnail: string;
  mediaTypes: string[];
}

export const DESCRIPTION = "A fediverse server that runs on Kith.";
/** Apps choose routes by it, and by `api_versions`. */
const API_VERSION = `4.5.0 (compatible; Kith ${VERSION})`;

const CONFIGURATION = {
  accounts: {
    max_featured_tags: MAX_FEATURED_TAGS,
    max_pinned_statuses: MAX_PINS,
    max_display_name_length: PROFILE_LIMITS.displayName,
    max_note_length: PROFILE_LIMITS.note,
    max_avatar_description_length: PROFILE_LIMITS.imageDescription,
    max_header_description_length: PROFILE_LIMITS.imageDescription,
    max_profile_fields: PROFILE_LIMITS.fields,
    profile_field_name_limit: PROFILE_LIMITS.fieldLength,
    profile_field_value_limit: PROFILE_LIMITS.fieldLength,
  },
  statuses: {
    max_characters: POST_LIMITS.characters,
    max_media_attachments: MAX_ATTACHMENTS,
    characters_reserved_per_url: CHARACTERS_PER_URL,
  },
  media_attachments: {
    description_limit: MAX_DESCRIPTION_LENGTH,
    image_size_limit: MAX_IMAGE_BYTES,
    image_matrix_limit: MAX_IMAGE_PIXELS,
    video_size_limit: MAX_VIDEO_BYTES,
    video_frame_rate_limit: MAX_FRAME_RATE,
    video_matrix_limit: MAX_VIDEO_PIXELS,
  },
  polls: {
    max_options: POST_LIMITS.pollOptions,
    max_characters_per_option: POST_LIMITS.pollOptionCharacters,
    min_expiration: POST_LIMITS.shortestPoll,
    max_expiration: POST_LIMITS.longestPoll,
  },
};

const PLEROMA = {
  metadata: {
    features: PLEROMA_FEATURES,
    // Apps that read the one expect the other.
    fields_limits: {
      max_fields: PROFILE_LIMITS.fields,
      name_length: PROFILE_LIMITS.fieldLength,
      value_length: PROFILE_LIMITS.fieldLength,
    },
  },
};

function configuration({ mediaTypes }: InstanceFacts): JsonObject {
  const media = { supported_mime_types: mediaTypes, ...CONFIGURATION.media_attachments };
  return { ...CONFIGURATION, media_attachments: media };
}

/** Mastodon's Instance. */
export function instanceEntity(facts: InstanceFacts, vapidKey: string): JsonObject {
  const { origin, usage, contact, thumbnail } = facts;
  const { host } = new URL(origin);
  return {
    domain: host,
    title: host,
    version: API_VERSION,
    source_url: "https://www.npmjs.com/package/kith-server",
    description: DESCRIPTION,
    usage: { users: { active_month: usage.activeMonth } },
    thumbnail: { url: thumbnail, description: "" },
    icon: [],
    languages: ["en"],
    configuration: {
      ...configuration(facts),
      urls: {
        streaming: streamingUrl(origin),
        status: null,
        about: null,
        privacy_policy: null,
        terms_of_service: null,
      },
      vapid: { public_key: vapidKey },
      translation: { enabled: false },
      timelines_access: {
        live_feeds: { local: "public", remote: "public" },
        hashtag_feeds: { local: "public", remote: "public" },
        trending_link_feeds: { local: "public", remote: "public" },
      },
      limited_federation: false,
    },
    registrations: {
      enabled: false,
      approval_required: false,
      reason_required: false,
      min_age: null,
      message: null,
      url: null,
    },
    api_versions: { mastodon: 7 },
    contact: { email: "", account: contact },
    rules: [],
    wrapstodon: null,
    pleroma: PLEROMA,
  };
}

/** Mastodon's V1::Instance. */
export function instanceV1Entity(facts: InstanceFacts): JsonObject {
  const { origin, usage, contact, thumbnail } = facts;
  const { host } = new URL(origin);
  return {
    uri: host,
    title: host,
    short_description: DESCRIPTION,
    description: DESCRIPTION,
    email: "",
    version: API_VERSION,
    urls: { streaming_api: streamingUrl(origin) },
    stats: { user_count: usage.users, status_count: usage.posts, domain_count: usage.domains },
    thumbnail,
    languages: ["en"],
    registrations: false,
    approval_required: false,
    invites_enabled: false,
    configuration: configuration(facts),
    contact_account: contact,
    pleroma: PLEROMA,
    rules: [],
  };
}

function streamingUrl(origin: string): string {
  return origin.replace(/^http/, "ws");
}
