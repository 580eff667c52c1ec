// Apps show no picture inside a post's text, which is where forums and blogs put theirs.
import type { OnImage } from "../../base/text/allow-list.js";
import { parseUrl } from "../../base/text/domain.js";
import { truncate } from "../../base/text/excerpt.js";
import { type Attachment, MAX_ATTACHMENTS, MAX_DESCRIPTION_LENGTH } from "./attachments.js";
import { httpIdOf, MAX_LIST_LENGTH, plainTextOf } from "./fields.js";

const MAX_LABEL_LENGTH = 100;
const EMOJI_CLASS = /\b(?:emoji|smiley)\b/;
const WITH_SIZE = /^([^?#]+?)(?:-\d+x\d+|-scaled)?(\.(?:avif|gif|jpe?g|png|webp))(?:[?#]|$)/i;

/**
 * Adds to `files` each picture that is not among them. A link stays in its place, as the text may
 * refer to it and apps show only the first few attachments.
 */
export function attachPictures(files: Attachment[], pageUrl: string): OnImage {
  const attached = new Set(files.map(({ url }) => withoutSize(url)));
  const added = new Set<string>();
  let seen = 0;
  return ({ src, alt, width, class: classes = "" }) => {
    const description = plainTextOf(alt, MAX_DESCRIPTION_LENGTH);
    const label = description && truncate(description, MAX_LABEL_LENGTH);
    if (label && EMOJI_CLASS.test(classes)) return { text: label };
    // A picture of one pixel is there to count its readers.
    if (width === "0" || width === "1") return undefined;
    const url = src && ++seen <= MAX_LIST_LENGTH && httpIdOf(parseUrl(src, pageUrl)?.href);
    if (!url) return label ? { text: `[${label}]` } : undefined;
    if (attached.has(withoutSize(url))) return undefined;
    if (files.length < MAX_ATTACHMENTS && !added.has(url)) {
      added.add(url);
      files.push({ kind: "image", url, description });
    }
    return { text: `[${label ?? "picture"}]`, href: url };
  };
}

/** WordPress attaches one size of a picture, and shows another. */
function withoutSize(url: string): string {
  return WITH_SIZE.exec(url)?.slice(1).join("") ?? url;
}
