import type { Generated } from "kysely";
import type { Id } from "../../../base/ids.js";

export interface CleanupTables {
  /** Which of a member's posts are deleted once they are old, and how far that has come. */
  cleanup_policies: {
    account_id: Id;
    enabled: boolean;
    min_age_days: number;
    keep_direct: boolean;
    keep_pinned: boolean;
    keep_polls: boolean;
    keep_media: boolean;
    keep_favourited: boolean;
    keep_bookmarked: boolean;
    min_favourites: number | null;
    min_boosts: number | null;
    /** The post that a pass over the account's posts has reached. Null between two passes. */
    after_id: Id | null;
    /** When it last had a turn. */
    ran_at: Generated<number>;
  };
}
