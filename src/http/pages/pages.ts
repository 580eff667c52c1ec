import type { Hono } from "hono";
import type { EdgeFeatures } from "../../features/features.js";
import { adminPages } from "./admin/pages.js";
import { consentPages } from "./entry/consent.js";
import { joinPages } from "./entry/join.js";
import { recoveryPages } from "./entry/recovery.js";
import { signInPages } from "./entry/sign-in.js";
import { signUpPages } from "./entry/sign-up.js";
import { assetRoutes } from "./frame/assets.js";
import { loadServer } from "./frame/server.js";
import { createSite, type SiteOptions } from "./frame/site.js";
import { notificationPages } from "./reading/notifications.js";
import { profilePages } from "./reading/profile.js";
import { remoteFollowPages } from "./reading/remote-follow.js";
import { searchPages } from "./reading/search.js";
import { threadPages } from "./reading/thread.js";
import { timelinePages } from "./reading/timelines.js";
import { relationshipPages } from "./relationships/pages.js";
import { accessPages } from "./settings/access.js";
import { cleanupPages } from "./settings/cleanup.js";
import { emailPages } from "./settings/email.js";
import { profileSettingsPages } from "./settings/profile.js";
import { securityPages } from "./settings/security.js";
import { composePages } from "./writing/compose.js";
import { deliveryPages } from "./writing/deliveries.js";
import { reactionPages } from "./writing/react.js";
import { reportPages } from "./writing/report.js";

/** The web pages. With `signInOnly`, just those that an app's sign-in passes through. */
export function createPages(features: EdgeFeatures, options: SiteOptions): Hono {
  const site = createSite(features, options);
  assetRoutes(site.app);
  site.app.use(loadServer(features.settings));
  signInPages(site);
  consentPages(site);
  recoveryPages(site);
  if (options.signInOnly) return site.app;

  joinPages(site);
  signUpPages(site);
  timelinePages(site);
  searchPages(site);
  notificationPages(site);
  remoteFollowPages(site);
  profilePages(site);
  threadPages(site);
  composePages(site);
  reportPages(site);
  deliveryPages(site);
  reactionPages(site);
  profileSettingsPages(site);
  securityPages(site);
  emailPages(site);
  accessPages(site);
  cleanupPages(site);
  relationshipPages(site);
  adminPages(site);
  return site.app;
}
