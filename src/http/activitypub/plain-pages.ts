// For an app that has no pages of its own and has Kith's off: a link from another server still leads somewhere.

import { unescape as unescapeQuery } from "node:querystring";
import { isoTime } from "../../base/clock.js";
import { escapeHtml } from "../../base/text/html.js";
import { hashtagName } from "../../base/text/words.js";
import { isAvailable } from "../../features/accounts/index.js";
import type { Features } from "../../features/features.js";
import type { Post, PostView } from "../../features/posts/index.js";

export type PlainDeps = Pick<Features, "config" | "accounts" | "posts" | "timelines" | "media">;

const LIMIT = 20;
const STYLE =
  "body{font:1rem/1.5 system-ui;max-width:40rem;margin:2rem auto;padding:0 1rem}article{border-top:1px solid #888;padding:.5rem 0}img{max-width:100%}:root{color-scheme:light dark}";

/** The profile, post or hashtag at a local URL, as any visitor may see it. */
export async function plainPage(deps: PlainDeps, url: string): Promise<Response | undefined> {
  const { accounts, posts, timelines, config } = deps;
  const tag = /^(?:\/actor)?\/tags\/([^/]+)$/.exec(url.slice(config.origin.length))?.[1];
  if (tag) {
    const name = hashtagName(unescapeQuery(tag));
    return page(deps, `#${name}`, "", (await timelines.tag(null, name, { limit: LIMIT })).items);
  }
  const post = await posts.find(null, url);
  if (post) return page(deps, "Post", "", [post]);
  const account = await accounts.find(url);
  if (!account?.local || !isAvailable(account)) return undefined;
  const about = `<p>@${escapeHtml(account.handle)}</p>${account.note}`;
  const { items } = await posts.ofAccount(null, account.id, { limit: LIMIT });
  return page(deps, account.displayName || account.username, about, items);
}

async function page(
  deps: PlainDeps,
  title: string,
  about: string,
  posts: Post[],
): Promise<Response> {
  const articles = (await deps.posts.views(null, posts)).map((view) =>
    article(deps, view.original ?? view),
  );
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><style>${STYLE}</style>`;
  const heading = escapeHtml(title);
  return new Response(
    `<!doctype html><html lang="en">${head}<title>${heading}</title><main><h1>${heading}</h1>${about}${articles.join("")}</main></html>`,
    {
      headers: {
        "content-type": "text/html; charset=utf-8",
        "content-security-policy": `default-src 'none'; style-src 'unsafe-inline'; img-src 'self' ${deps.config.origin}`,
        "x-content-type-options": "nosniff",
        "cache-control": "no-cache",
        vary: "Accept",
      },
    },
  );
}

function article({ media }: PlainDeps, { post, author }: PostView): string {
  const link = (href: string, html: string): string => `<a href="${escapeHtml(href)}">${html}</a>`;
  const files = post.attachments.map((file) => {
    const [preview, alt] = [media.previewUrl(file), escapeHtml(file.description ?? file.kind)];
    return link(
      media.publicUrl(file.url),
      preview ? `<img src="${escapeHtml(preview)}" alt="${alt}">` : alt,
    );
  });
  const body = post.content + files.join(" ");
  const warning = post.spoiler || (post.sensitive ? "Sensitive" : "");
  const by = `${link(author.url, `@${escapeHtml(author.handle)}`)} · ${link(post.url ?? post.uri, isoTime(post.createdAt).slice(0, 10))}`;
  return `<article dir="auto"><p>${by}</p>${warning ? `<details><summary>${escapeHtml(warning)}</summary>${body}</details>` : body}</article>`;
}
