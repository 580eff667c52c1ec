// The server's own custom emoji.
import { DAY } from "../../base/clock.js";
import { invalid, KithError, notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { JsonObject } from "../../base/json.js";
import { isLongerThan } from "../../base/text/words.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { CustomEmoji } from "../../platform/database/schema/accounts.js";
import type { MediaTables } from "../../platform/database/schema/media.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { Platform } from "../../platform/platform.js";
import { formatOfName } from "./formats.js";
import type { Images } from "./images.js";
import { readImageFile } from "./intake.js";
import type { Store } from "./store.js";
import { randomName } from "./store.js";

export const EMOJI_FOLDER = "emoji";
/** Mastodon fetches none that is larger. */
const MAX_BYTES = 256 * 1024;
const MAX_CATEGORY_LENGTH = 64;
const MAX_IN_TEXT = 100;
const SHORTCODE = /^\w{2,64}$/;
const IN_TEXT = /(?<![\p{L}\p{N}]):(\w{2,64})(?=:(?![\p{L}\p{N}]))/gu;

export interface OwnEmoji extends CustomEmoji {
  id: Id;
  category: string | null;
}

export interface NewEmoji {
  shortcode: string;
  image: Blob;
  category?: string;
}

export interface Emojis {
  list(): Promise<OwnEmoji[]>;
  /** Those that the texts name as `:shortcode:`. */
  usedIn(on: Queryable, texts: string[]): Promise<CustomEmoji[]>;
  /** Stores the pictures, and gives what adds the emoji. They are deleted a day later if that has not run. */
  prepare(emoji: NewEmoji): Promise<(tx: Transaction) => Promise<OwnEmoji>>;
  /** Its picture goes too, from wherever it has been used. */
  remove(tx: Transaction, id: Id): Promise<OwnEmoji>;
}

const DELETE_IF_UNUSED: JobName<{ key: string }> = "media.delete-emoji";

/** The URL or key of an emoji's first frame. */
export function stillEmoji(address: string): string {
  return address.replace(/[^/]+$/, "still/$&");
}

export async function isServedEmoji(on: Queryable, path: string): Promise<boolean> {
  const key = path.replace("/still/", "/");
  return (
    (await on.query.selectFrom("custom_emojis").select("id").where("file_key", "=", key).execute())
      .length > 0
  );
}

export function shortcodesIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(IN_TEXT), ([, name = ""]) => name))].slice(
    0,
    MAX_IN_TEXT,
  );
}

export function emojiTag({ shortcode, url }: CustomEmoji): JsonObject {
  const icon = { type: "Image", mediaType: formatOfName(url)?.mediaType, url };
  return { id: url, type: "Emoji", name: `:${shortcode}:`, icon };
}

export function createEmojis(
  { db, jobs, ids, clock }: Platform,
  store: Store,
  images: Images,
): Emojis {
  const emojiOf = ({ file_key, ...row }: MediaTables["custom_emojis"]): OwnEmoji => ({
    ...row,
    url: store.urlOf(file_key),
  });

  jobs.handle(DELETE_IF_UNUSED, async ({ key }) => {
    if (await isServedEmoji(db, key)) return;
    for (const each of [key, stillEmoji(key)]) await store.storage.delete(each);
  });

  return {
    list: async () =>
      (await db.query.selectFrom("custom_emojis").selectAll().orderBy("shortcode").execute()).map(
        emojiOf,
      ),
    async usedIn(on, texts) {
      const named = shortcodesIn(texts.join("\n"));
      if (named.length === 0) return [];
      const rows = await on.query
        .selectFrom("custom_emojis")
        .selectAll()
        .where(oneOf("shortcode", named))
        .orderBy("shortcode")
        .execute();
      return rows.map(emojiOf).map(({ shortcode, url }) => ({ shortcode, url }));
    },
    async prepare({ shortcode, image, category = "" }) {
      if (!SHORTCODE.test(shortcode))
        throw invalid("shortcode must be 2 to 64 letters, digits or underscores");
      if (isLongerThan(category, MAX_CATEGORY_LENGTH))
        throw invalid(`category is over the limit of ${MAX_CATEGORY_LENGTH} characters`);
      const { bytes, extension } = await images.convert(
        await readImageFile(image, "image"),
        "emoji",
        "image",
      );
      if (bytes.length > MAX_BYTES)
        throw invalid(`image is over the limit of ${MAX_BYTES} bytes once it is scaled down`);
      const key = `${EMOJI_FOLDER}/${randomName(extension)}`;
      await db.transaction((tx) =>
        jobs.enqueue(tx, DELETE_IF_UNUSED, { key }, { runAt: clock.now() + DAY }),
      );
      await store.storage.put(key, bytes);
      await store.storage.put(
        stillEmoji(key),
        (await images.convert(bytes, "stillEmoji", "image")).bytes,
      );
      return async (tx) => {
        const row = await tx.query
          .insertInto("custom_emojis")
          .values({ id: ids.next(), shortcode, file_key: key, category: category.trim() || null })
          .onConflict((conflict) => conflict.doNothing())
          .returningAll()
          .executeTakeFirst();
        if (row) return emojiOf(row);
        throw new KithError(
          409,
          "shortcode_taken",
          `There is an emoji called :${shortcode}: already`,
        );
      };
    },
    async remove(tx, id) {
      const row = await tx.query
        .deleteFrom("custom_emojis")
        .where("id", "=", id)
        .returningAll()
        .executeTakeFirst();
      if (!row) throw notFound("Emoji");
      await jobs.enqueue(tx, DELETE_IF_UNUSED, { key: row.file_key });
      return emojiOf(row);
    },
  };
}
