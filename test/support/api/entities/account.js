import { z } from "zod";
import {
  count,
  day,
  digits,
  flag,
  id,
  quotePolicy,
  roughTime,
  text,
  time,
  url,
  visibility,
} from "./values.js";

export const CustomEmoji = z.object({
  shortcode: text,
  url,
  static_url: url,
  visible_in_picker: flag,
});

const Field = z.object({ name: text, value: text, verified_at: time.nullable() });
const PublicRole = z.object({ id, name: text, color: text });
export const Role = PublicRole.extend({ permissions: digits, highlighted: flag });

const Profile = z.object({
  id,
  username: text,
  acct: text,
  display_name: text,
  note: text,
  url,
  uri: url,
  avatar: url,
  avatar_static: url,
  header: url,
  header_static: url,
  locked: flag,
  bot: flag,
  group: flag,
  discoverable: flag.nullable(),
  indexable: flag,
  hide_collections: flag.nullable(),
  created_at: time,
  last_status_at: day.nullable(),
  followers_count: count,
  following_count: count,
  statuses_count: count,
  emojis: z.array(CustomEmoji),
  fields: z.array(Field),
  roles: z.array(PublicRole).optional(),
  suspended: flag.optional(),
  limited: flag.optional(),
});

export const Account = Profile.extend({ moved: Profile.optional() });
export const MutedAccount = Account.extend({ mute_expires_at: roughTime.nullable() });

export const CredentialAccount = Account.extend({
  role: Role,
  source: z.object({
    note: text,
    fields: z.array(Field),
    privacy: visibility,
    sensitive: flag,
    language: text.nullable(),
    follow_requests_count: count,
    attribution_domains: z.array(text),
    quote_policy: quotePolicy,
  }),
});

export const Preferences = z.object({
  "posting:default:visibility": visibility,
  "posting:default:sensitive": flag,
  "posting:default:language": text.nullable(),
  "posting:default:quote_policy": quotePolicy,
  "reading:expand:media": z.enum(["default", "show_all", "hide_all"]),
  "reading:expand:spoilers": flag,
  "reading:autoplay:gifs": flag,
});
