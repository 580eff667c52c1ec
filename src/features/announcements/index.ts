export { type Announcements, createAnnouncements } from "./announcements.js";
export { ANNOUNCEMENT_CHANGED, ANNOUNCEMENT_REACTED } from "./events.js";
export type { ReactionCount } from "./reactions.js";
export type { Announcement } from "./reading.js";
export type { AnnouncementChanges } from "./writing.js";
