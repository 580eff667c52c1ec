import { system } from "./0001-system.js";
import { accounts } from "./0002-accounts.js";
import { federation } from "./0003-federation.js";
import { auth } from "./0004-auth.js";
import { relationships } from "./0005-relationships.js";
import { media } from "./0006-media.js";
import { posts } from "./0007-posts.js";
import { timelines } from "./0008-timelines.js";
import { notifications } from "./0009-notifications.js";
import { imports } from "./0010-imports.js";
import { moderation } from "./0011-moderation.js";
import { removal } from "./0012-removal.js";
import { guards } from "./0013-guards.js";
import { profiles } from "./0014-profiles.js";
import { doubts } from "./0015-doubts.js";
import { recordings } from "./0016-recordings.js";
import { words } from "./0017-words.js";
import { notices } from "./0018-notices.js";
import { finding } from "./0019-finding.js";
import { controls } from "./0020-controls.js";
import { interactions } from "./0021-interactions.js";
import { joining } from "./0022-joining.js";
import { announcements } from "./0023-announcements.js";
import { team } from "./0024-team.js";
import { browserPush } from "./0025-browser-push.js";
import { archives } from "./0026-archives.js";
import { adoption } from "./0027-adoption.js";
import { quotas } from "./0028-quotas.js";
import { changeLog } from "./0029-change-log.js";
import type { Migration } from "./migration.js";

/** In order: the schema version is the number of these that have been applied. */
export const migrations: Migration[] = [
  system,
  accounts,
  federation,
  auth,
  relationships,
  media,
  posts,
  timelines,
  notifications,
  imports,
  moderation,
  removal,
  guards,
  profiles,
  doubts,
  recordings,
  words,
  notices,
  finding,
  controls,
  interactions,
  joining,
  announcements,
  team,
  browserPush,
  archives,
  adoption,
  quotas,
  changeLog,
];
