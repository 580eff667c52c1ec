// The admins' limits on what members post.
import { MAX_WARNING_LENGTH } from "../../../activitypub/vocabulary/warning.js";
import { invalid } from "../../../base/errors.js";
import { countCharacters, textToHtml } from "../../../base/text/compose.js";
import { sizeOf } from "../../../base/text/size.js";
import { isLongerThan, lengthOf } from "../../../base/text/words.js";
import type { Limits } from "../../settings/index.js";

/** Links count as 23 characters, so the length as typed needs a bound of its own. */
const TYPED = { least: 20_000, perCharacter: 4 };
/** With room to spare, what is kept of a post's HTML here and on other servers. */
const MARKUP = { checkedFrom: 1000, tags: 5000, bytes: 150_000 };

/** The parts of a post that limits bear on, as plain text. */
export interface Said {
  text: string;
  spoiler: string;
  attachments: number;
  options: string[];
}

interface Parts {
  spoiler: string;
  attachments: unknown[];
  poll?: { options: { title: string }[] };
}

export function saidIn({ spoiler, attachments, poll }: Parts, text: string): Said {
  const options = poll?.options.map(({ title }) => title) ?? [];
  return { text, spoiler, attachments: attachments.length, options };
}

const lengthOfPost = ({ text, spoiler }: Said): number =>
  countCharacters(spoiler) + countCharacters(text);

/** An absent limit is none. What is over a limit that was lowered can be edited, but cannot grow. */
export function checkLimits(said: Said, limits: Partial<Limits>, before?: Said): void {
  const { post_length, post_attachments, poll_options, poll_option_length } = limits;
  if (post_length !== undefined) {
    const allowed = Math.max(post_length, before ? lengthOfPost(before) : 0);
    const typed = said.text.length + said.spoiler.length;
    if (typed > Math.max(TYPED.least, allowed * TYPED.perCharacter) || lengthOfPost(said) > allowed)
      throw invalid(`status is over the limit of ${post_length} characters`);
  }
  if (post_attachments && said.attachments > Math.max(post_attachments, before?.attachments ?? 0))
    throw invalid(`media_ids has more than the limit of ${post_attachments} attachments`);
  const earlier = before?.options ?? [];
  if (poll_options && said.options.length > Math.max(poll_options, earlier.length))
    throw invalid(`poll[options] must have from 2 to ${poll_options} entries`);
  const longest = Math.max(poll_option_length ?? Infinity, ...earlier.map(lengthOf));
  if (said.options.some((title) => isLongerThan(title, longest)))
    throw invalid(`poll[options] must each have from 1 to ${poll_option_length} characters`);
}

/** Refuses a member's long post if a part of it would be cut off. */
export function checkFits({ text, spoiler }: Said, origin: string): void {
  if (isLongerThan(spoiler, MAX_WARNING_LENGTH))
    throw invalid(`spoiler_text is over the limit of ${MAX_WARNING_LENGTH} characters`);
  if (text.length < MARKUP.checkedFrom) return;
  const html = textToHtml(text, { hashtagUrl: (name) => `${origin}/tags/${encodeURI(name)}` });
  if (html.split("<").length > MARKUP.tags || sizeOf(html) > MARKUP.bytes)
    throw invalid("status has more lines, links and hashtags than a post can carry");
}
