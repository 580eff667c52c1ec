import type { AccountTables } from "./accounts.js";
import type { AnnouncementTables } from "./announcements.js";
import type { AuthTables } from "./auth.js";
import type { CleanupTables } from "./cleanup.js";
import type { FederationTables } from "./federation.js";
import type { FindingTables } from "./finding.js";
import type { ImportTables } from "./imports.js";
import type { JoiningTables } from "./joining.js";
import type { MediaTables } from "./media.js";
import type { ModerationTables } from "./moderation.js";
import type { NotificationTables } from "./notifications.js";
import type { PostTables } from "./posts.js";
import type { RelationshipTables } from "./relationships.js";
import type { SchedulingTables } from "./scheduling.js";
import type { SystemTables } from "./system.js";
import type { TimelineTables } from "./timelines.js";

export interface Schema
  extends SystemTables,
    AccountTables,
    FederationTables,
    AuthTables,
    RelationshipTables,
    MediaTables,
    PostTables,
    CleanupTables,
    AnnouncementTables,
    TimelineTables,
    NotificationTables,
    SchedulingTables,
    ImportTables,
    JoiningTables,
    FindingTables,
    ModerationTables {}
