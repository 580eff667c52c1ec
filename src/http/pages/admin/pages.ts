import type { Site } from "../frame/site.js";
import { accountPages } from "./account.js";
import { accountAdminPages } from "./accounts.js";
import { allowListPages } from "./allow-list.js";
import { announcementAdminPages } from "./announcements.js";
import { appealPages } from "./appeals.js";
import { applicantPages } from "./applicants.js";
import { blockListPages } from "./block-lists.js";
import { dashboardPages } from "./dashboard.js";
import { ruleFilePages } from "./domain-files.js";
import { domainRulePages } from "./domains.js";
import { emojiPages } from "./emoji.js";
import { invitationPages } from "./invitations.js";
import { oversightPages } from "./oversight.js";
import { postRemovalPages } from "./posts.js";
import { relayPages } from "./relays.js";
import { reportHandlingPages } from "./report.js";
import { reportQueuePages } from "./reports.js";
import { serverRulePages } from "./rules.js";
import { serverPages } from "./server.js";
import { signUpBlockPages } from "./sign-up-blocks.js";
import { trendPages } from "./trends.js";

export function adminPages(site: Site): void {
  dashboardPages(site);
  // Ahead of reports/:id, which would take `resolved` for an id.
  reportQueuePages(site);
  reportHandlingPages(site);
  postRemovalPages(site);
  appealPages(site);
  accountAdminPages(site);
  applicantPages(site);
  signUpBlockPages(site);
  accountPages(site);
  invitationPages(site);
  ruleFilePages(site);
  domainRulePages(site);
  blockListPages(site);
  allowListPages(site);
  serverPages(site);
  serverRulePages(site);
  announcementAdminPages(site);
  relayPages(site);
  trendPages(site);
  emojiPages(site);
  oversightPages(site);
}
