import type { Page } from "../../../base/page.js";
import { escapeHtml } from "../../../base/text/html.js";
import type { Post, PostView } from "../../../features/posts/index.js";
import type { Visit } from "../frame/visit.js";
import { summaryOf } from "./sharing.js";

export const FEED_LENGTH = 20;

interface Channel {
  title: string;
  description: string;
  path: string;
}

/** XML has no way to write most control characters, and one would spoil the whole feed. */
function xml(text: string): string {
  return escapeHtml(text.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, ""));
}

function element(name: string, text: string): string {
  return `<${name}>${xml(text)}</${name}>`;
}

/** `posts` must have been read as a visitor, whoever asks: feeds are cached and passed on. */
export async function rss(visit: Visit, channel: Channel, posts: Page<Post>): Promise<Response> {
  const { c, kith } = visit;
  const link = kith.config.origin + channel.path;
  const views = await kith.posts.views(null, posts.items);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>',
    element("title", channel.title),
    element("description", escapeHtml(channel.description)),
    element("link", link),
    `<atom:link rel="self" type="application/rss+xml" href="${xml(link)}.rss"/>`,
    ...views.map((view) => item(visit, view)),
    "</channel></rss>\n",
  ];
  return c.body(lines.join("\n"), 200, {
    "content-type": "application/rss+xml; charset=utf-8",
    "content-security-policy": "default-src 'none'",
    "x-content-type-options": "nosniff",
    "cache-control": "public, max-age=60",
  });
}

function item({ kith }: Visit, { post, author }: PostView): string {
  const warning = post.spoiler && `<p><strong>${escapeHtml(summaryOf(post))}</strong></p><hr>`;
  const files = (author.rejectMedia ? [] : post.attachments).map(({ kind, url, description }) => {
    const [src, words] = [kith.media.publicUrl(url), description ?? ""].map(escapeHtml);
    return kind === "image" && !post.sensitive
      ? `<p><img src="${src}" alt="${words}"></p>`
      : `<p><a href="${src}">${words || "Attachment"}</a></p>`;
  });
  const parts = [
    `<guid isPermaLink="false">${xml(post.uri)}</guid>`,
    element("link", post.url ?? post.uri),
    element("pubDate", new Date(post.createdAt).toUTCString()),
    element("description", warning + post.content + files.join("")),
    ...post.tags.map((tag) => element("category", tag)),
  ];
  return `<item>${parts.join("")}</item>`;
}
