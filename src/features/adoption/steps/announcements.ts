import type { Id } from "../../../base/ids.js";
import { textToHtml } from "../../../base/text/compose.js";
import { toJson } from "../../../platform/database/columns.js";
import { hashtagUrl } from "../../accounts/index.js";
import { type EmojiRow, emojiFile } from "../mastodon/emojis.js";
import { type Dated, type Steps, step } from "../step.js";

export const announcements: Steps = ({ config, emojis, environment }) => {
  const isLive = "(a.published or (a.scheduled_at is not null and a.published_at is null))";
  return [
    step({
      name: "announcements",
      table: "announcements",
      joins: "join announcements a on a.id = t.id",
      select: `${isLive} as live`,
      stored: "announcements",
      load: () => emojis.load([]),
      carry(
        row: Dated & { text: string; live: boolean; updated_at: number } & Record<
            `${"published" | "scheduled" | "ends"}_at`,
            number | null
          >,
        batch,
        emojisOf,
      ) {
        const { id, text, ends_at, updated_at } = row;
        if (!row.live) return "it has been taken down";
        batch.add("announcements", {
          id,
          text,
          content: textToHtml(text, { hashtagUrl: (name) => hashtagUrl(config.origin, name) }),
          mention_ids: toJson([]),
          emojis: toJson(emojisOf({ domain: null, text })),
          publish_at: row.published_at ?? row.scheduled_at ?? row.created_at,
          ends_at,
          updated_at,
        });
      },
    }),
    step<{ id: Id; account_id: Id; announcement_id: Id; live: boolean }>({
      name: "announcements that were read",
      table: "announcement_mutes",
      joins: "left join announcements a on a.id = t.announcement_id",
      select: `${isLive} as live`,
      accounts: ["account_id"],
      stored: "announcement_dismissals",
      carry: ({ account_id, announcement_id, live }, batch) =>
        live
          ? batch.add("announcement_dismissals", { announcement_id, account_id })
          : "it has been taken down",
    }),
    step<
      Dated & {
        account_id: Id;
        announcement_id: Id;
        name: string;
        live: boolean;
        emoji: EmojiRow | null;
      }
    >({
      name: "reactions to announcements",
      table: "announcement_reactions",
      joins: "left join announcements a on a.id = t.announcement_id",
      select: `${isLive} as live, (select to_json(e) from custom_emojis e where id = t.custom_emoji_id) as emoji`,
      accounts: ["account_id"],
      stored: "announcement_reactions",
      carry({ account_id, announcement_id, name, created_at, live, ...row }, batch) {
        const emoji = row.emoji && { ...row.emoji, id: String(row.emoji.id) };
        if (!live) return "it has been taken down";
        if (emoji && !emojiFile(environment.filesAt, emoji)) return "its emoji is not carried";
        batch.add("announcement_reactions", {
          announcement_id,
          name,
          account_id,
          emoji_id: emoji?.id ?? null,
          created_at,
        });
      },
    }),
  ];
};
