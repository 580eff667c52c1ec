import { z } from "zod";
import { Account } from "./account.js";
import { History } from "./card.js";
import { Status } from "./status.js";
import { count, day, digits, flag, id, text, time, url } from "./values.js";

export const Tag = z.object({
  name: text,
  url,
  history: History,
  following: flag.optional(),
  featuring: flag.optional(),
});

export const FeaturedTag = z.object({
  id,
  name: text,
  url,
  statuses_count: digits,
  last_status_at: day.nullable(),
});

export const List = z.object({
  id,
  title: text,
  replies_policy: z.enum(["followed", "list", "none"]),
  exclusive: flag,
});

export const Conversation = z.object({
  id,
  unread: flag,
  accounts: z.array(Account),
  last_status: Status.nullable(),
});

const Marker = z.object({ last_read_id: id, version: count, updated_at: time });
export const Markers = z.strictObject({ home: Marker, notifications: Marker }).partial();

export const Search = z.object({
  accounts: z.array(Account),
  statuses: z.array(Status),
  hashtags: z.array(Tag),
});
