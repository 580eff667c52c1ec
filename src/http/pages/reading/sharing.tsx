import { ACTIVITY_JSON } from "../../../activitypub/vocabulary/vocabulary.js";
import { truncate } from "../../../base/text/excerpt.js";
import { htmlToText } from "../../../base/text/html.js";
import type { Post } from "../../../features/posts/index.js";
import { useServer } from "../frame/server.js";
import { type Markup, useVisit } from "../frame/visit.js";

const SUMMARY_LENGTH = 200;

export function summarise(html: string): string {
  const text = htmlToText(html).replace(/\s+/g, " ");
  return text.length > SUMMARY_LENGTH ? `${truncate(text, SUMMARY_LENGTH)}…` : text;
}

/** A preview never shows what is behind a warning. */
export function summaryOf({ spoiler, content }: Post): string {
  return spoiler ? `Content warning: ${spoiler}` : summarise(content);
}

interface SharingProps {
  type?: "website" | "profile" | "article";
  title: string;
  description: string;
  path: string;
  image?: string;
  /** The ActivityPub document behind the page. */
  document?: string;
  /** It has a feed at its path with `.rss` added. */
  feed?: boolean;
}

/** What link previews, feed readers and other servers look for in a page's head. */
export function Sharing(props: SharingProps): Markup {
  const { type = "website", title, description, path, image, document, feed } = props;
  const { origin } = useVisit().kith.config;
  const server = useServer().values;
  return (
    <>
      <meta name="description" content={description} />
      <meta property="og:type" content={type} />
      <meta property="og:site_name" content={server.title} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={description} />
      <meta property="og:url" content={origin + path} />
      {image && <meta property="og:image" content={image} />}
      {!image && server.picture && (
        <>
          <meta property="og:image" content={server.picture.url} />
          <meta property="og:image:alt" content={server.picture_description} />
        </>
      )}
      {document && <link rel="alternate" type={ACTIVITY_JSON} href={document} />}
      {feed && <link rel="alternate" type="application/rss+xml" href={`${origin}${path}.rss`} />}
    </>
  );
}
