import { timeOf } from "../../activitypub/vocabulary/values.js";
import { storable, truncate, truncateAfter } from "../../base/text/excerpt.js";
import type { LinkPreview } from "../../platform/database/schema/finding.js";
import { webUrlOf } from "./links.js";

/** The parser's time grows with the product of these two. */
const MAX_OPENED_TAGS = 1000;
const MAX_TAGS = 20_000;
const LENGTHS = { title: 200, description: 400, name: 100 };

export interface Metadata extends Omit<LinkPreview, "image"> {
  picture?: { url: string; description: string };
}

/** From OpenGraph, or else Twitter's tags, or else plain HTML. Undefined without a title. */
export async function readMetadata(html: string, url: string): Promise<Metadata | undefined> {
  const said = await statementsIn(html);
  const first = (...names: string[]): string =>
    names.map((name) => said.get(name)).find(Boolean) ?? "";
  const title = line(first("og:title", "twitter:title", "<title>"), LENGTHS.title);
  if (!title) return undefined;
  const picture = webUrlOf(
    first("og:image:secure_url", "og:image", "og:image:url", "twitter:image", "twitter:image:src"),
    url,
  );
  const canonical = webUrlOf(first("<link canonical>", "og:url"), url);
  return {
    // A page must not pass for another site's.
    address: canonical?.host === new URL(url).host ? canonical.href : webUrlOf(url)?.href,
    title,
    description: line(
      first("og:description", "twitter:description", "description"),
      LENGTHS.description,
    ),
    siteName: line(first("og:site_name"), LENGTHS.name),
    authorName: line(first("author", "og:author"), LENGTHS.name),
    creator: line(first("fediverse:creator"), 2 * LENGTHS.name) || undefined,
    language: /^[a-z]{2,3}(?![a-z])/.exec(first("<html lang>", "og:locale").toLowerCase())?.[0],
    publishedAt: timeOf(first("article:published_time")),
    player: first("twitter:player", "og:video", "og:video:url", "og:video:secure_url")
      ? true
      : undefined,
    picture: picture && {
      url: picture.href,
      description: line(first("og:image:alt", "twitter:image:alt"), LENGTHS.description),
    },
  };
}

/** The first value of each meta tag, with the title and the language. */
async function statementsIn(html: string): Promise<Map<string, string>> {
  const { Parser } = await import("htmlparser2");
  const said = new Map<string, string>();
  const note = (name: string | undefined, value: string | undefined): void => {
    const key = name?.toLowerCase();
    if (key && value?.trim() && !said.has(key)) said.set(key, value.trim());
  };
  let [opened, inDrawing] = [0, false];
  let title: string | undefined;
  const parser = new Parser({
    onopentag(name, attributes) {
      if (++opened > MAX_OPENED_TAGS) parser.pause();
      if (name === "meta") note(attributes.property ?? attributes.name, attributes.content);
      if (name === "html") note("<html lang>", attributes.lang);
      if (name === "link" && attributes.rel === "canonical")
        note("<link canonical>", attributes.href);
      if (name === "svg") inDrawing = true;
      if (name === "title" && !inDrawing) title = "";
    },
    ontext(text) {
      if (title !== undefined) title += text;
    },
    onclosetag(name) {
      if (name === "svg") inDrawing = false;
      if (name !== "title") return;
      note("<title>", title);
      title = undefined;
    },
  });
  parser.end(truncateAfter(html, "<", MAX_TAGS));
  return said;
}

/** Without control characters, or those that would turn the text around. */
function line(text: string, length: number): string {
  const plain = storable(truncate(text, 10 * length)).replace(/[\u202A-\u202E\u2066-\u2069]/g, "");
  return truncate(plain.replace(/[\s\p{Cc}]+/gu, " ").trim(), length);
}
