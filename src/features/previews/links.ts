import { hash } from "node:crypto";
import { parseUrl } from "../../base/text/domain.js";
import { sanitizedToText } from "../../base/text/html.js";
import type { Post } from "../posts/index.js";

const MAX_URL_LENGTH = 1000;
// Sanitised HTML is balanced, and has `<`, `>` and `"` only as markup.
const TAG = /<(\/?)(a|p|span)\b([^>]*)>/g;
const NO_PREVIEW = / class="(?:[^"]* )?(?:mention|hashtag|quote-inline)[ "]/;

/** The link that the post's card is for, if it is to have one. */
export function linkToPreview(post: Post, origin: string): string | undefined {
  const { content, visibility, attachments } = post;
  if (visibility === "direct" || post.quote || attachments.length > 0 || !content.includes("<a "))
    return undefined;
  let skippedDepth = 0;
  for (const { 0: tag, 1: closing, 2: name, 3: attributes = "", index } of content.matchAll(TAG)) {
    if (skippedDepth > 0) skippedDepth += closing ? -1 : 1;
    else if (NO_PREVIEW.test(attributes)) skippedDepth = 1;
    else if (name === "a" && !closing) {
      const text = sanitizedToText(
        content.slice(index + tag.length, content.indexOf("</a>", index)),
      );
      const url = webUrlOf(sanitizedToText(/ href="([^"]*)"/.exec(attributes)?.[1] ?? ""));
      // Not every server marks its mentions and hashtags with a class.
      if (url && url.origin !== origin && !/^[@#＃]/.test(text)) return url.href;
    }
  }
  return undefined;
}

/** An http or https URL of a size to keep, and with no password in it. */
export function webUrlOf(text: string, base?: string): URL | undefined {
  const url = text ? parseUrl(text, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  return url.href.length <= MAX_URL_LENGTH ? url : undefined;
}

/** The same for every link to one page. */
export function keyOfLink(url: string): string {
  const [page = ""] = (parseUrl(url)?.href ?? url).split("#", 1);
  return hash("sha256", page).slice(0, 32);
}
