import { z } from "zod";
import { CustomEmoji } from "./account.js";
import { Status } from "./status.js";
import { count, flag, id, text, time, url } from "./values.js";

const Reaction = z.object({
  name: text,
  count,
  me: flag.optional(),
  url: url.optional(),
  static_url: url.optional(),
});

export const Announcement = z.object({
  id,
  content: text,
  starts_at: time.nullable(),
  ends_at: time.nullable(),
  all_day: flag,
  published_at: time,
  updated_at: time,
  read: flag.optional(),
  mentions: z.array(z.object({ id, username: text, url, acct: text })),
  statuses: z.array(Status),
  tags: z.array(z.object({ name: text, url })),
  emojis: z.array(CustomEmoji),
  reactions: z.array(Reaction),
});

export const AnnouncementReaction = Reaction.extend({ announcement_id: id });
