import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import { newSecret } from "../../../features/auth/index.js";
import type { Draft, Post, Visibility } from "../../../features/posts/index.js";
import { visibilityMeant } from "../../../features/posts/index.js";
import { id, list, text, visibility } from "../../requests/fields.js";
import { withQuery } from "../frame/navigation.js";
import { ticked } from "../ui/forms.js";
import { A_DAY, quotePolicyOf, readQuotePolicy, readReplyRule, replyChoice } from "./choices.js";

export const COMPOSE = "/compose";

const words = text.default("");

/** What a new post starts from. Each such context has a draft of its own. */
export const contextFields = z.object({
  reply_to: id.optional(),
  quote: id.optional(),
  /** The handle that a direct post is for. */
  to: text.max(600).optional(),
  /** The deleted or cancelled post that it replaces, and how public that was. */
  redraft: id.optional(),
  widest: visibility.optional(),
});

/** Choices stay text until they are used, so that a refused form can always be shown again. */
export const writingFields = contextFields.extend({
  text: words,
  spoiler: words,
  sensitive: ticked,
  visibility: visibility.optional(),
  language: words,
  replies: words,
  quotes: words,
  /** The ids of its uploads, in order, and their alt texts by id. */
  kept: list(text).default([]),
  descriptions: z.record(z.string(), text).default({}),
  options: list(text).default([]),
  /** In seconds. In an edit, blank leaves the poll's end where it is. */
  lasts: text.default(A_DAY),
  multiple: ticked,
  hide_totals: ticked,
  /** When to post it, on the clocks of `zone`. */
  at: words,
  zone: text.default("UTC"),
  nonce: text.default(newSecret),
  /** When the post that is being edited had last changed. */
  version: words,
});

/** All that the composer holds. */
export type Writing = z.output<typeof writingFields>;
export type WritingContext = z.output<typeof contextFields>;

export function newWriting(given: Partial<Writing>): Writing {
  return writingFields.parse(given);
}

export function composePath({ reply_to, quote, to, redraft, widest }: WritingContext): string {
  return withQuery(COMPOSE, { reply_to, quote, to, redraft, widest });
}

/** A post as it would be typed again. */
export function writingOf(post: Post, source: string): Writing {
  const { attachments, poll, policy } = post;
  return newWriting({
    text: source,
    spoiler: post.spoiler,
    sensitive: post.sensitive,
    visibility: visibilityMeant(post),
    language: post.language ?? "",
    replies: replyChoice(policy?.reply),
    quotes: quotePolicyOf(policy?.quote),
    kept: attachments.map((file) => file.id),
    descriptions: Object.fromEntries(attachments.map((file) => [file.id, file.description ?? ""])),
    options: poll?.options.map(({ title }) => title),
    multiple: poll?.multiple,
    hide_totals: poll?.hideTotals,
  });
}

export function pollOptionsOf({ options }: Writing): string[] {
  return options.map((title) => title.trim()).filter(Boolean);
}

export function draftOf(writing: Writing): Draft {
  const options = pollOptionsOf(writing);
  if (options.length === 1) throw invalid("A poll needs two options or more");
  const { multiple, hide_totals: hideTotals, lasts } = writing;
  return {
    text: writing.text,
    spoiler: writing.spoiler,
    sensitive: writing.sensitive && writing.kept.length > 0,
    language: writing.language || undefined,
    mediaIds: writing.kept,
    poll: options.length ? { options, expiresIn: Number(lasts), multiple, hideTotals } : undefined,
    replyRule: readReplyRule(writing.replies),
    quotePolicy: readQuotePolicy(writing.quotes),
  };
}

const WIDEST_FIRST: Visibility[] = ["public", "unlisted", "private", "direct"];

/** The visibilities that are no more public than any of these, the widest first. */
export function noWiderThan(...bounds: (Visibility | undefined)[]): Visibility[] {
  return WIDEST_FIRST.slice(
    Math.max(...bounds.map((each) => WIDEST_FIRST.indexOf(each ?? "public"))),
  );
}

export function narrowest(...bounds: (Visibility | undefined)[]): Visibility {
  return noWiderThan(...bounds)[0] ?? "direct";
}
