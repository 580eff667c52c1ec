import { z } from "zod";
import { Account } from "./account.js";
import { count, digits, flag, id, roughTime, text, url } from "./values.js";

const limit = count.positive();
export const Rule = z.object({ id, text, hint: text });

const Configuration = z.object({
  accounts: z.object({ max_featured_tags: limit }),
  statuses: z.object({
    max_characters: limit,
    max_media_attachments: limit,
    characters_reserved_per_url: limit,
  }),
  media_attachments: z.object({
    supported_mime_types: z.array(text),
    image_size_limit: limit,
    image_matrix_limit: limit,
    video_size_limit: limit,
    video_frame_rate_limit: limit,
    video_matrix_limit: limit,
  }),
  polls: z.object({
    max_options: limit,
    max_characters_per_option: limit,
    min_expiration: limit,
    max_expiration: limit,
  }),
});

const Common = z.object({
  title: text,
  description: text,
  version: text.regex(/^\d+\.\d+\.\d+/),
  languages: z.array(text),
  rules: z.array(Rule),
});

export const Instance = Common.extend({
  domain: text,
  source_url: url,
  usage: z.object({ users: z.object({ active_month: count }) }),
  thumbnail: z.object({ url }),
  configuration: Configuration.extend({
    urls: z.object({ streaming: url }),
    vapid: z.object({ public_key: text }),
    translation: z.object({ enabled: flag }),
  }),
  registrations: z.object({ enabled: flag, approval_required: flag, message: text.nullable() }),
  api_versions: z.object({ mastodon: limit }),
  contact: z.object({ email: text, account: Account.nullable() }),
});

export const InstanceV1 = Common.extend({
  uri: text,
  short_description: text,
  email: text,
  urls: z.object({ streaming_api: url }),
  stats: z.object({ user_count: count, status_count: count, domain_count: count }),
  thumbnail: url.nullable(),
  registrations: flag,
  approval_required: flag,
  invites_enabled: flag,
  configuration: Configuration,
  contact_account: Account.nullable(),
});

export const ExtendedDescription = z.object({
  updated_at: roughTime.nullable(),
  content: text,
});
export const TranslationLanguages = z.record(text, z.array(text));

export const Language = z.object({ code: text, name: text });
export const WeekOfActivity = z.object({
  week: digits,
  statuses: digits,
  logins: digits,
  registrations: digits,
});
export const PrivacyPolicy = z.object({ updated_at: roughTime, content: text });
export const TermsOfService = z.object({
  effective_date: z.iso.date(),
  effective: flag,
  content: text,
  succeeded_by: z.iso.date().nullable(),
});
export const PublishedBlock = z.object({
  domain: text,
  digest: text.regex(/^[\da-f]{64}$/),
  severity: z.enum(["silence", "suspend"]),
  comment: text.nullable(),
});
