import { quoteLine } from "../../../activitypub/vocabulary/content.js";
import { PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import { DAY, MINUTE, SECOND } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { findHashtags, textToHtml } from "../../../base/text/compose.js";
import { escapeHtml, htmlToText } from "../../../base/text/html.js";
import { checkLanguage } from "../../../base/text/language.js";
import { linkifyHtml } from "../../../base/text/linkify-html.js";
import type { CustomEmoji } from "../../../platform/database/schema/accounts.js";
import type { Account, TextLinks } from "../../accounts/index.js";
import { type Attachment, attachmentDocument, emojiTag } from "../../media/index.js";
import type { Limits, ServerState } from "../../settings/index.js";
import type { Poll, Visibility } from "../post.js";
import { checkFits, checkLimits, type Said } from "./limits.js";
import type { PolicyChanges } from "./policy.js";

/** In seconds. */
export const POLL_DURATION = { shortest: (5 * MINUTE) / SECOND, longest: (31 * DAY) / SECOND };

export interface PollDraft {
  options: string[];
  /** In seconds. */
  expiresIn: number;
  multiple?: boolean;
  hideTotals?: boolean;
}

/** What an author writes, as plain text. */
export interface Draft extends PolicyChanges {
  text?: string;
  /** A content warning. */
  spoiler?: string;
  sensitive?: boolean;
  language?: string | null;
  mediaIds?: Id[];
  poll?: PollDraft;
  byApp?: AppDraft;
}

/** What only an app that embeds Kith can say. Its posts have no length but one that an admin sets. */
export interface AppDraft {
  /** The content. `text` is then the part of it in which mentions and hashtags count. */
  html?: string;
  /** They are mentioned though the text does not name them. */
  mentions: Account[];
  /** No `@name` in the text is a mention. */
  literal?: boolean;
  /** More of the document, such as its type, name and id. */
  properties: JsonObject;
  /** Unlike a client's idempotency key, it holds for ever. */
  key?: string;
}

interface Circumstances {
  origin: string;
  server: Pick<ServerState, "values" | "chosen">;
  quotes: boolean;
  /** What the post says now, if this is an edit. */
  before?: Said;
}

/** Messages name fields as Mastodon's API does. */
export function checkDraft(
  { text = "", spoiler = "", mediaIds = [], poll, language, byApp }: Draft,
  { origin, server: { values, chosen }, quotes, before }: Circumstances,
): void {
  if (
    (text + spoiler + (byApp?.html ?? "")).trim() === "" &&
    mediaIds.length === 0 &&
    !quotes &&
    !byApp?.properties.name
  )
    throw invalid(`${byApp ? "text" : "status"} cannot be blank`);
  const limits = byApp ? { ...values, post_length: chosen.post_length } : values;
  const said: Said = {
    text: byApp?.html !== undefined && limits.post_length ? htmlToText(byApp.html) : text,
    spoiler,
    attachments: new Set(mediaIds).size,
    options: poll?.options.map((title) => title.trim()) ?? [],
  };
  checkLimits(said, limits, before);
  if (!byApp) checkFits(said, origin);
  if (language) checkLanguage(language, "language");
  if (poll) checkPoll(said.options, poll.expiresIn, values);
}

function checkPoll(titles: string[], expiresIn: number, limits: Limits): void {
  const { shortest, longest } = POLL_DURATION;
  if (titles.length < 2)
    throw invalid(`poll[options] must have from 2 to ${limits.poll_options} entries`);
  if (titles.includes(""))
    throw invalid(`poll[options] must each have from 1 to ${limits.poll_option_length} characters`);
  if (new Set(titles).size < titles.length) throw invalid("poll[options] must all differ");
  if (!(expiresIn >= shortest && expiresIn <= longest)) {
    throw invalid(`poll[expires_in] must be from ${shortest} to ${longest} seconds`);
  }
}

export function newPoll(
  { options, expiresIn, multiple, hideTotals }: PollDraft,
  now: number,
): Poll {
  return {
    options: options.map((title) => ({ title: title.trim(), votes: 0 })),
    multiple: multiple ?? false,
    expiresAt: now + expiresIn * SECOND,
    voters: 0,
    hideTotals: hideTotals ?? false,
  };
}

export function addressing(
  author: Pick<Account, "uri">,
  visibility: Visibility,
  named: string[],
): { to: string[]; cc: string[] } {
  const followers = `${author.uri}/followers`;
  switch (visibility) {
    case "public":
      return { to: [PUBLIC], cc: [followers, ...named] };
    case "unlisted":
      return { to: [followers], cc: [PUBLIC, ...named] };
    case "private":
      return { to: [followers], cc: named };
    case "direct":
      return { to: named, cc: [] };
  }
}

/** What a draft says, as a Note's properties. `null` takes away what an earlier version had. */
export function noteProperties(
  { text = "", spoiler = "", sensitive = false, language, byApp }: Draft,
  { links, mentioned }: TextLinks,
  attachments: Attachment[],
  { emojis, quotedUrl }: { emojis: CustomEmoji[]; quotedUrl?: string },
): JsonObject {
  const said = byApp?.html === undefined ? textToHtml(text, links) : linkifyHtml(byApp.html, links);
  // For servers and apps that show no quotes.
  const content =
    quotedUrl && !said.includes(`href="${escapeHtml(quotedUrl)}"`)
      ? quoteLine(quotedUrl) + said
      : said;
  const warning = spoiler.trim();
  return {
    content,
    contentMap: language ? { [checkLanguage(language, "language")]: content } : null,
    summary: warning ? escapeHtml(warning) : null,
    sensitive: sensitive || warning !== "",
    attachment: attachments.map(attachmentDocument),
    tag: [
      ...mentioned.map(({ uri, handle }) => ({ type: "Mention", href: uri, name: `@${handle}` })),
      ...findHashtags(text).map((name) => ({
        type: "Hashtag",
        href: links.hashtagUrl(name),
        name: `#${name}`,
      })),
      ...emojis.map(emojiTag),
    ],
    ...byApp?.properties,
  };
}

/** Those in which custom emoji count. */
export function textsOf({ text = "", spoiler = "", poll }: Draft): string[] {
  return [text, spoiler, ...(poll?.options ?? [])];
}
