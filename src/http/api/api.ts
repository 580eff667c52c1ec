import type { Hono } from "hono";
import { oauthRoutes } from "../oauth/routes.js";
import type { ApiDeps } from "./deps.js";
import { createPresenter } from "./presenter.js";
import { accountRoutes } from "./routes/accounts.js";
import { applicantRoutes } from "./routes/admin/applicants.js";
import { adminRelayRoutes } from "./routes/admin/relays.js";
import { signUpBlockRoutes } from "./routes/admin/sign-up-blocks.js";
import { statisticsRoutes } from "./routes/admin/statistics.js";
import { adminTagRoutes } from "./routes/admin/tags.js";
import { adminTrendRoutes } from "./routes/admin/trends.js";
import { announcementRoutes } from "./routes/announcements.js";
import { cleanupRoutes } from "./routes/cleanup.js";
import { emojiRoutes } from "./routes/emoji.js";
import { exploreRoutes } from "./routes/explore.js";
import { healingRoutes } from "./routes/healing.js";
import { importRoutes } from "./routes/imports.js";
import { instanceRoutes } from "./routes/instance.js";
import { instanceFactRoutes } from "./routes/instance-facts.js";
import { linkRoutes } from "./routes/links.js";
import { mediaRoutes } from "./routes/media.js";
import { moderationRoutes } from "./routes/moderation.js";
import { moveRoutes } from "./routes/moves.js";
import { notificationGroupRoutes } from "./routes/notification-groups.js";
import { notificationPolicyRoutes } from "./routes/notification-policy.js";
import { notificationRequestRoutes } from "./routes/notification-requests.js";
import { notificationRoutes } from "./routes/notifications.js";
import { pushRoutes } from "./routes/push.js";
import { registrationRoutes } from "./routes/registration.js";
import { relationshipRoutes } from "./routes/relationships.js";
import { scheduledStatusRoutes } from "./routes/scheduled-statuses.js";
import { searchRoutes } from "./routes/search.js";
import { serverTextRoutes } from "./routes/server-texts.js";
import { statusRoutes } from "./routes/statuses.js";
import { timelineRoutes } from "./routes/timelines.js";
import { trendRoutes } from "./routes/trends.js";
import { type Streams, streamingRoutes } from "./streaming/streaming.js";

/** Mastodon's API, and Kith's own beside it. */
export function apiRoutes(app: Hono, features: Omit<ApiDeps, "present">): Streams {
  const deps: ApiDeps = { ...features, present: createPresenter(features) };
  oauthRoutes(app, { ...deps, vapidKey: deps.notifications.push.vapidKey });
  timelineRoutes(app, deps);
  instanceRoutes(app, deps);
  instanceFactRoutes(app, deps);
  serverTextRoutes(app, deps);
  announcementRoutes(app, deps);
  registrationRoutes(app, deps);
  // Ahead of accounts/:id, which would take accounts/relationships for an id.
  relationshipRoutes(app, deps);
  healingRoutes(app, deps);
  moveRoutes(app, deps);
  cleanupRoutes(app, deps);
  accountRoutes(app, deps);
  statusRoutes(app, deps);
  scheduledStatusRoutes(app, deps);
  mediaRoutes(app, deps);
  emojiRoutes(app, deps);
  // Ahead of notifications/:id, which would take `policy` and `requests` for ids.
  notificationPolicyRoutes(app, deps);
  notificationRequestRoutes(app, deps);
  notificationRoutes(app, deps);
  notificationGroupRoutes(app, deps);
  pushRoutes(app, deps);
  searchRoutes(app, deps);
  exploreRoutes(app, deps);
  linkRoutes(app, deps);
  trendRoutes(app, deps);
  adminTrendRoutes(app, deps);
  adminTagRoutes(app, deps);
  statisticsRoutes(app, deps);
  adminRelayRoutes(app, deps);
  importRoutes(app, deps);
  signUpBlockRoutes(app, deps);
  // Ahead of the accounts, which are served at the same paths.
  applicantRoutes(app, deps);
  moderationRoutes(app, deps);
  return streamingRoutes(app, deps);
}
