import type { Id } from "../../base/ids.js";
import type { Topic } from "../../platform/events/events.js";

/** It has appeared or been edited, or it is no longer shown. */
export const ANNOUNCEMENT_CHANGED: Topic<{ id: Id; shown: boolean }> = "announcements.changed";
export const ANNOUNCEMENT_REACTED: Topic<{ id: Id; name: string }> = "announcements.reacted";
