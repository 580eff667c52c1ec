import { raw } from "hono/html";
import type { Child } from "hono/jsx";
import { type Account, isAvailable } from "../../accounts/account.js";
import type { CustomEmoji } from "../../database/schema/accounts.js";
import type { Media } from "../../media/media.js";
import { escapeHtml } from "../../text/html.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { profilePath } from "./paths.js";

export function nameOf(account: Account): string {
  return (isAvailable(account) && account.displayName) || account.username;
}

export function pictureOf(account: Account, kind: "avatar" | "header", media: Media): string {
  const url = account[`${kind}Url`];
  if (url && isAvailable(account) && !account.rejectMedia) return media.publicUrl(url);
  return kind === "avatar" ? media.defaultAvatarUrl : media.defaultHeaderUrl;
}

/** Visitors are sent to an account's own server: this one shows them only its own. */
export function useProfileLink(account: Account): string {
  return useVisit().me || account.local ? profilePath(account) : account.url;
}

export function Avatar({ of }: { of: Account }): Markup {
  const src = pictureOf(of, "avatar", useVisit().kith.media);
  return <img class="avatar" src={src} alt="" width="44" height="44" loading="lazy" />;
}

interface HtmlProps {
  /** Already sanitised. */
  html: string;
  owner: Account;
  emojis?: CustomEmoji[];
}

/** The only place where markup that is not ours enters a page. Custom emoji become images. */
export function Html({ html, owner, emojis = owner.emojis }: HtmlProps): Markup {
  const { media } = useVisit().kith;
  const urls = new Map(emojis.map(({ shortcode, url }) => [`:${shortcode}:`, url]));
  // Tags are matched too, so that a code inside an attribute is left alone.
  const shown = html.replace(/<[^>]*>|:[\w-]+:/g, (code) => {
    const url = !owner.rejectMedia && code.startsWith(":") && urls.get(code);
    return url
      ? `<img class="emoji" src="${escapeHtml(media.publicUrl(url))}" alt="${code}">`
      : code;
  });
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
