import { z } from "zod";
import * as e from "./entities/index.js";

/** A payload is JSON inside a string. */
const json = (schema) =>
  z
    .string()
    .transform((text) => JSON.parse(text))
    .pipe(schema);

const RELATIONSHIP_CHANGES = [
  "follow_requested",
  "follow_accepted",
  "follow_rejected",
  "unfollowed",
  "blocked",
  "unblocked",
  "muted",
  "unmuted",
];

/** The payload of each event of the streaming API. */
export const EVENTS = {
  update: json(e.Status),
  "status.update": json(e.Status),
  delete: e.digits,
  notification: json(e.Notification),
  notifications_merged: z.literal("1"),
  conversation: json(e.Conversation),
  announcement: json(e.Announcement),
  "announcement.reaction": json(e.AnnouncementReaction),
  "announcement.delete": e.digits,
  // Only a server-sent event must have one.
  filters_changed: json(e.Empty).optional(),
  ...Object.fromEntries(
    RELATIONSHIP_CHANGES.map((change) => [`relationship.${change}`, json(e.RelationshipEvent)]),
  ),
};

/** A message on a WebSocket. */
export const Frame = z.union([
  z.object({ stream: z.array(e.text).min(1), event: e.text, payload: e.text.optional() }),
  z.object({ error: e.text, status: e.count }),
]);
