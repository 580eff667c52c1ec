import type { Id } from "../../../base/ids.js";
import type { JsonColumn } from "../columns.js";
import type { CustomEmoji } from "./accounts.js";

export interface AnnouncementTables {
  announcements: {
    id: Id;
    /** As typed. */
    text: string;
    /** As HTML. */
    content: string;
    mention_ids: JsonColumn<Id[]>;
    emojis: JsonColumn<CustomEmoji[]>;
    publish_at: number;
    ends_at: number | null;
    updated_at: number;
  };
  announcement_dismissals: { announcement_id: Id; account_id: Id };
  announcement_reactions: {
    announcement_id: Id;
    /** An emoji, or a custom one's shortcode. */
    name: string;
    account_id: Id;
    emoji_id: Id | null;
    created_at: number;
  };
}
