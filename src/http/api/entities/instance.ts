import type { JsonObject } from "../../../base/json.js";
import { CHARACTERS_PER_URL } from "../../../base/text/compose.js";
import { PROFILE_LIMITS, type Usage } from "../../../features/accounts/index.js";
import {
  MAX_FRAME_RATE,
  MAX_IMAGE_PIXELS,
  MAX_VIDEO_PIXELS,
  MEBIBYTE,
} from "../../../features/media/index.js";
import { POLL_DURATION } from "../../../features/posts/index.js";
import {
  type ServerRule,
  type ServerState,
  takesSignUps,
} from "../../../features/settings/index.js";
import type { Config } from "../../../platform/settings/config.js";
import { VERSION } from "../../../platform/version.js";
import { pleromaMetadata, pleromaPollLimits } from "../../features-offered.js";

export interface InstanceFacts extends ServerState {
  config: Config;
  usage: Usage;
  /** As an entity. */
  contact: JsonObject | null;
  defaultThumbnail: string;
  mediaTypes: string[];
}

/** Apps choose routes by it, and by `api_versions`. */
const API_VERSION = `4.5.0 (compatible; Kith ${VERSION})`;

function configuration({ values, mediaTypes }: InstanceFacts): JsonObject {
  return {
    accounts: {
      max_featured_tags: values.featured_tags,
      max_pinned_statuses: values.pinned_posts,
      max_display_name_length: values.name_length,
      max_note_length: values.bio_length,
      max_avatar_description_length: PROFILE_LIMITS.imageDescription,
      max_header_description_length: PROFILE_LIMITS.imageDescription,
      max_profile_fields: values.profile_fields,
      profile_field_name_limit: values.profile_field_length,
      profile_field_value_limit: values.profile_field_length,
    },
    statuses: {
      max_characters: values.post_length,
      max_media_attachments: values.post_attachments,
      characters_reserved_per_url: CHARACTERS_PER_URL,
    },
    media_attachments: {
      supported_mime_types: mediaTypes,
      description_limit: values.alt_text_length,
      image_size_limit: values.image_size * MEBIBYTE,
      image_matrix_limit: MAX_IMAGE_PIXELS,
      video_size_limit: values.video_size * MEBIBYTE,
      video_frame_rate_limit: MAX_FRAME_RATE,
      video_matrix_limit: MAX_VIDEO_PIXELS,
    },
    polls: {
      max_options: values.poll_options,
      max_characters_per_option: values.poll_option_length,
      min_expiration: POLL_DURATION.shortest,
      max_expiration: POLL_DURATION.longest,
    },
  };
}

export function ruleEntity({ id, text, hint }: ServerRule): JsonObject {
  return { id, text, hint, translations: {} };
}

function thumbnail({ values, defaultThumbnail }: InstanceFacts): JsonObject {
  if (!values.picture) return { url: defaultThumbnail, description: "" };
  const { url, blurhash } = values.picture;
  const versions = { "@1x": url, "@2x": url };
  return { url, blurhash, versions, description: values.picture_description };
}

/** What the two versions say alike. */
function common({ values }: InstanceFacts): JsonObject {
  return {
    title: values.title,
    version: API_VERSION,
    description: values.description,
    languages: values.languages,
    rules: values.rules.map(ruleEntity),
    pleroma: { metadata: pleromaMetadata(values) },
  };
}

/** Mastodon's Instance. */
export function instanceEntity(facts: InstanceFacts, vapidKey: string): JsonObject {
  const { config, values, at, usage, contact } = facts;
  const page = (path: string): string | null => (config.pages ? config.origin + path : null);
  return {
    ...common(facts),
    domain: config.handleDomain,
    source_url: "https://www.npmjs.com/package/kith-server",
    usage: { users: { active_month: usage.activeMonth } },
    thumbnail: thumbnail(facts),
    icon: [],
    configuration: {
      ...configuration(facts),
      urls: {
        streaming: streamingUrl(config.origin),
        status: null,
        about: page("/about"),
        privacy_policy: page("/privacy-policy"),
        terms_of_service: at.terms_of_service ? page("/terms-of-service") : null,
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
      enabled: takesSignUps(values),
      approval_required: values.registration === "approval",
      reason_required: values.registration === "approval",
      min_age: null,
      message: null,
      url: null,
    },
    api_versions: { mastodon: 7 },
    contact: { email: values.contact_email, account: contact },
    wrapstodon: null,
  };
}

/** Mastodon's V1::Instance. */
export function instanceV1Entity(facts: InstanceFacts): JsonObject {
  const { config, values, usage, contact } = facts;
  return {
    ...common(facts),
    uri: config.handleDomain,
    short_description: values.description,
    email: values.contact_email,
    urls: { streaming_api: streamingUrl(config.origin) },
    stats: { user_count: usage.users, status_count: usage.posts, domain_count: usage.domains },
    thumbnail: values.picture?.url ?? facts.defaultThumbnail,
    registrations: takesSignUps(values),
    approval_required: values.registration === "approval",
    invites_enabled: false,
    configuration: configuration(facts),
    contact_account: contact,
    // Where the apps of Pleroma and glitch-soc look.
    max_toot_chars: values.post_length,
    poll_limits: pleromaPollLimits(values),
  };
}

function streamingUrl(origin: string): string {
  return origin.replace(/^http/, "ws");
}
