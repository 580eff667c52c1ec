import { httpIdOf } from "../../../activitypub/vocabulary/fields.js";
import type { Id } from "../../../base/ids.js";
import type { CustomEmoji } from "../../accounts/index.js";
import { formatOfName, shortcodesIn } from "../../media/index.js";
import type { Source } from "./database.js";
import { type AdoptedFile, adoptedFile } from "./files.js";

export interface EmojiRow {
  id: Id;
  shortcode: string;
  disabled: boolean;
  image_file_name: string | null;
}

/** Some text, and the domain of its author. Null is this server's. */
export type Written = { domain: string | null; text: string };

export interface Emojis {
  /** Returns what finds the emoji in each of those texts, or in a part of one. */
  load(texts: Written[]): Promise<(written: Written) => CustomEmoji[]>;
}

/** Undefined for one of the server's own emoji that is not carried. */
export function emojiFile(
  filesAt: string,
  { id, disabled, image_file_name: name }: EmojiRow,
): AdoptedFile | undefined {
  if (disabled || !name || !formatOfName(name)) return undefined;
  return adoptedFile(filesAt, "custom_emojis/images", id, "original", name);
}

export async function loadEmojis(source: Source, filesAt: string): Promise<Emojis> {
  const rows = await source.rows<EmojiRow>(
    "select * from custom_emojis where domain is null order by id desc",
  );
  const own = new Map(rows.map((row) => [row.shortcode, emojiFile(filesAt, row)?.url]));
  return {
    async load(texts) {
      const asked = texts.flatMap(({ domain, text }) =>
        domain ? shortcodesIn(text).map((name) => [domain, name]) : [],
      );
      const found = await source.rows<{ name: string; url: string | null }>(
        `select domain || ' ' || shortcode as name, image_remote_url as url from custom_emojis
          where (domain, shortcode) in (select * from unnest($1::text[], $2::text[])) and not disabled`,
        [asked.map(([domain]) => domain), asked.map(([, name]) => name)],
      );
      const theirs = new Map(found.map(({ name, url }) => [name, httpIdOf(url)]));
      return ({ domain, text }) =>
        shortcodesIn(text).flatMap((shortcode) => {
          const url = domain ? theirs.get(`${domain} ${shortcode}`) : own.get(shortcode);
          return url ? { shortcode, url } : [];
        });
    },
  };
}
