import { raw } from "hono/html";
import type { Child } from "hono/jsx";
import { escapeHtml } from "../../../base/text/html.js";
import { type Account, type CustomEmoji, isAvailable } from "../../../features/accounts/index.js";
import type { Media } from "../../../features/media/index.js";
import { type Markup, useVisit, type Visit } from "../frame/visit.js";
import { profilePath } from "./paths.js";

export function nameOf(account: Account): string {
  return (isAvailable(account) && account.displayName) || account.username;
}

export function pictureOf(account: Account, kind: "avatar" | "header", media: Media): string {
  const url = account[`${kind}Url`];
  if (url && isAvailable(account) && !account.rejectMedia) return media.publicUrl(url);
  return kind === "avatar" ? media.defaultAvatarUrl(account) : media.defaultHeaderUrl;
}

/** Visitors are sent to an account's own server: this one shows them only its own. */
function useProfileLink(account: Account): string {
  return useVisit().me || account.local ? profilePath(account) : account.url;
}

export function Avatar({ of }: { of: Account }): Markup {
  const src = pictureOf(of, "avatar", useVisit().kith.media);
  return <img class="avatar" src={src} alt="" width="44" height="44" loading="lazy" />;
}

/** In characters. A code of three can stand for thousands, so past these, codes stay as typed. */
const MAX_EMOJI_MARKUP = { text: 100_000, page: 1_000_000 };
const emojiMarkup = new WeakMap<Visit, number>();

interface HtmlProps {
  /** Already sanitised. */
  html: string;
  /** Absent for the server's own words. */
  owner?: Account;
  emojis?: CustomEmoji[];
}

/** The only place where markup that is not ours enters a page. Custom emoji become images. */
export function Html({ html, owner, emojis = owner?.emojis ?? [] }: HtmlProps): Markup {
  const visit = useVisit();
  if (owner?.rejectMedia || emojis.length === 0) return <>{raw(html)}</>;
  const urls = new Map(emojis.map(({ shortcode, url }) => [`:${shortcode}:`, url]));
  const spent = emojiMarkup.get(visit) ?? 0;
  const room = Math.min(MAX_EMOJI_MARKUP.text, MAX_EMOJI_MARKUP.page - spent);
  let added = 0;
  // Tags are matched too, so that a code inside an attribute is left alone.
  const shown = html.replace(/<[^>]*>|:[\w-]+:/g, (code) => {
    const url = added < room && urls.get(code);
    if (!url) return code;
    const src = escapeHtml(visit.kith.media.publicUrl(url));
    const image = `<img class="emoji" src="${src}" alt="${code}">`;
    added += image.length;
    return image;
  });
  emojiMarkup.set(visit, spent + added);
  return <>{raw(shown)}</>;
}

/** Isolated, so that a right-to-left name cannot reorder the words around it. */
export function Name({ of }: { of: Account }): Markup {
  return (
    <bdi>
      <Html html={escapeHtml(nameOf(of))} owner={of} />
    </bdi>
  );
}

export function NameLink({ of }: { of: Account }): Markup {
  return (
    <a class="name" href={useProfileLink(of)}>
      <Name of={of} />
    </a>
  );
}

/** A picture, a name and a handle, with anything else to say below. */
export function Person({ is, children }: { is: Account; children?: Child }): Markup {
  return (
    <div class="person">
      <Avatar of={is} />
      <div>
        <NameLink of={is} />
        <bdi class="handle">@{is.handle}</bdi>
        {children}
      </div>
    </div>
  );
}
