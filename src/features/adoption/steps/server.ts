// The server's own face: its settings, rules, emoji and relays.

import { isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { htmlToText } from "../../../base/text/html.js";
import type { Transaction } from "../../../platform/database/database.js";
import { writeSetting } from "../../../platform/database/settings.js";
import type { Platform } from "../../../platform/platform.js";
import { LINE_READERS, readText } from "../../about/index.js";
import { adoptedPictureKey, createImages, stillEmoji } from "../../media/index.js";
import { ALLOW_LIST_MODE } from "../../moderation/index.js";
import {
  AUDIENCES,
  createServerSettings,
  HIGHEST_LIMITS,
  type ServerValues,
  type TextName,
} from "../../settings/index.js";
import { TRENDS_SETTING } from "../../trends/index.js";
import type { Batch } from "../batch.js";
import type { Scene } from "../context.js";
import { type EmojiRow, emojiFile } from "../mastodon/emojis.js";
import { pathOf } from "../mastodon/files.js";
import { isServerSetting } from "../mastodon/settings.js";
import { type Dated, type Outcome, type Step, type Steps, step } from "../step.js";

const REGISTRATIONS: Record<string, ServerValues["registration"]> = {
  open: "open",
  approved: "approval",
};
/** In the order of `AUDIENCES`. */
const SHOWN_TO = ["disabled", "users", "all"];
const READ_ELSEWHERE = ["noindex", "show_domain_blocks_rationale", "authorized_fetch"];
const RELAY_ACCEPTED = 2;

export const server: Steps = (scene) => [
  settings(scene),
  ...texts(scene),
  picture(),
  emoji(scene),
  relays(),
];

/** What Mastodon has no setting for in its database. */
export async function storeServerDefaults(
  tx: Transaction,
  platform: Platform,
  { environment, source }: Scene,
): Promise<void> {
  // Where Mastodon allows more than Kith usually does.
  const { video_size, alt_text_length } = HIGHEST_LIMITS;
  const closed = ["SINGLE_USER_MODE", "OMNIAUTH_ONLY"].some(environment.isOn);
  await createServerSettings(platform).write(tx, {
    video_size,
    ...(Number(source.version) >= 4.6 && { alt_text_length }),
    ...(closed && { registration: "closed" }),
  });
  if (environment.limitedFederation) await writeSetting(tx, ALLOW_LIST_MODE, "on");
}

function set(batch: Batch, values: Partial<ServerValues>): void {
  batch.afterRows((tx, platform) => createServerSettings(platform).write(tx, values));
}

function setText({ config }: Scene, batch: Batch, name: TextName, markdown: string): void {
  const text = readText({ config }, name, markdown.replaceAll("%{domain}", config.handleDomain));
  batch.afterRows((tx, platform) => createServerSettings(platform).writeText(tx, name, text));
}

/** What Kith's own checks refuse is reported, with their reason. */
async function unlessRefused(carry: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  try {
    return await carry();
  } catch (error) {
    if (!isFinal(error)) throw error;
    return error.message;
  }
}

function settings(scene: Scene): Step {
  const { source, config } = scene;
  const line = (text: string): string => text.replace(/\s+/g, " ").trim();
  const CARRY: Record<string, (batch: Batch, value: string) => Outcome | Promise<Outcome>> = {
    site_title: (batch, value) => set(batch, { title: LINE_READERS.title(line(value)) }),
    site_short_description: (batch, value) =>
      set(batch, { description: LINE_READERS.description(line(htmlToText(value))) }),
    thumbnail_description: (batch, value) =>
      set(batch, { picture_description: LINE_READERS.picture_description(line(value)) }),
    site_extended_description: (batch, value) =>
      setText(scene, batch, "extended_description", value),
    site_terms: (batch, value) => setText(scene, batch, "privacy_policy", value),
    site_contact_email: (batch, value) => set(batch, { contact_email: line(value) }),
    async site_contact_username(batch, value) {
      const name = line(value).replace(/^@/, "").replace(`@${config.handleDomain}`, "");
      const [found] = await source.rows<{ id: Id }>(
        "select id from accounts where domain is null and lower(username) = lower($1)",
        [name],
      );
      return found && scene.people.isCarried(found.id)
        ? set(batch, { contact_account: found.id })
        : "it names no member";
    },
    // Closed to strangers, Mastodon still takes invitations.
    registrations_mode: (batch, value) =>
      set(batch, { registration: REGISTRATIONS[value] ?? "invite" }),
    // Kith shows the reasons with the list, so only those who saw both see it.
    show_domain_blocks(batch, value) {
      const [list, reasons] = [value, scene.settings.get("show_domain_blocks_rationale")].map(
        (each) => Math.max(SHOWN_TO.indexOf(each ?? ""), 0),
      ) as [number, number];
      if (reasons < list)
        batch.note("the list of blocked domains is now shown only to those who saw its reasons");
      set(batch, { show_domain_blocks: AUDIENCES[Math.min(list, reasons)] });
    },
    trends: (batch, value) =>
      batch.afterRows((tx) => writeSetting(tx, TRENDS_SETTING, value === "false" ? "off" : "on")),
  };
  return step({
    name: "settings",
    table: "settings",
    where: isServerSetting(source),
    label: (row: { id: Id; var: string }) => row.var,
    carry(row, batch) {
      const value = scene.settings.get(row.var) ?? "";
      if (READ_ELSEWHERE.includes(row.var)) return;
      if (!Object.hasOwn(CARRY, row.var)) return "Kith has no such setting";
      return value === "" ? undefined : unlessRefused(() => CARRY[row.var]?.(batch, value));
    },
  });
}

function texts(scene: Scene): Step[] {
  return [
    step<{ id: Id; rules: ServerValues["rules"] }>({
      name: "rules",
      table: "rules",
      where: "t.deleted_at is null",
      select: `(select json_agg(json_build_object('id', id::text, 'text', text, 'hint', hint) order by priority, id)
        from rules where deleted_at is null) as rules`,
      carry: ({ id, rules }, batch) => (id === rules[0]?.id ? set(batch, { rules }) : undefined),
    }),
    step<{ id: Id; text: string; current: boolean }>({
      name: "terms of service",
      table: "terms_of_services",
      select: `t.id = (select id from terms_of_services where published_at is not null
        order by coalesce(effective_date, published_at) <= now() desc, coalesce(effective_date, published_at) desc limit 1) as current`,
      carry: ({ text, current }, batch) =>
        current
          ? unlessRefused(() => setText(scene, batch, "terms_of_service", text))
          : "Kith keeps only the terms that are in force",
    }),
  ];
}

function picture(): Step {
  return step<{ id: Id; var: string; file_file_name: string | null; blurhash: string | null }>({
    name: "the server's pictures",
    table: "site_uploads",
    label: (row) => row.var,
    carry({ id, file_file_name: name, blurhash, ...row }, batch) {
      if (row.var !== "thumbnail" || !name)
        return "Kith has one picture, which is Mastodon's thumbnail";
      const key = adoptedPictureKey(id);
      batch.copy({
        path: pathOf("site_uploads/files", id, "@1x", name.replace(/\w+$/, "png")),
        key,
      });
      batch.afterRows((tx, platform) => {
        const url = `${platform.config.origin}/media/${key}`;
        return createServerSettings(platform).write(tx, {
          picture: { url, width: 1200, height: 630, blurhash: blurhash ?? "" },
        });
      });
    },
  });
}

function emoji({ environment }: Scene): Step {
  const images = createImages();
  const still = (bytes: Uint8Array): Promise<Uint8Array> =>
    images.convert(bytes, "stillEmoji", "image").then(
      (image) => image.bytes,
      () => bytes,
    );
  return step<EmojiRow & { category: string | null; visible_in_picker: boolean }>({
    name: "emoji",
    table: "custom_emojis",
    where: "t.domain is null",
    select: "(select name from custom_emoji_categories where id = t.category_id) as category",
    unique: ["t.shortcode"],
    stored: "custom_emojis",
    label: ({ shortcode }) => shortcode,
    carry(row, batch) {
      const { id, shortcode, category } = row;
      const file = emojiFile(environment.filesAt, row);
      if (!file) return "it is disabled, or has no picture";
      batch.add("custom_emojis", { id, shortcode, file_key: file.key, category });
      batch.copy(file);
      batch.copy({ path: file.path, key: stillEmoji(file.key), convert: still });
      if (!row.visible_in_picker)
        batch.note("it was unlisted, and Kith lists every emoji", shortcode);
    },
  });
}

function relays(): Step {
  return step<
    Dated & {
      inbox_url: string;
      follow_activity_id: string | null;
      state: number;
      direction?: number;
      requires_opt_in?: boolean;
    }
  >({
    name: "relays",
    table: "relays",
    unique: ["t.inbox_url"],
    preferring: `t.state = ${RELAY_ACCEPTED} desc, t.id`,
    stored: "relays",
    label: (row) => row.inbox_url,
    carry({ id, inbox_url: inbox, follow_activity_id: follow_uri, created_at, ...row }, batch) {
      if (row.state !== RELAY_ACCEPTED || !follow_uri) return "it is off, or has not accepted";
      if (row.direction || row.requires_opt_in)
        return "it is one-way, or only for members who chose it, and Kith's are neither";
      batch.add("relays", {
        id,
        url: inbox,
        style: "mastodon",
        inbox,
        follow_uri,
        state: "accepted",
        created_at,
      });
    },
  });
}
