import type { Child } from "hono/jsx";
import { escapeHtml } from "../../../base/text/html.js";
import type { PostView, QuoteView } from "../../../features/posts/index.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { File } from "./attachment.js";
import { type FilterContext, isHidden, verdictOn } from "./filtering.js";
import { LinkCard } from "./link-card.js";
import { postPath, profilePath, tagPath } from "./paths.js";
import { Avatar, Html, NameLink } from "./people.js";
import { PollCard } from "./poll.js";
import { Time } from "./words.js";

/** Why a quoted post is not shown. */
const ABSENCES: Record<Exclude<QuoteView["state"], "accepted">, string> = {
  pending: "The quoted post will be shown once its author's server has agreed.",
  rejected: "The quoted post's author has not allowed this quote.",
  revoked: "The quoted post's author has removed it from this quote.",
  deleted: "The quoted post has been deleted.",
  unauthorized: "The quoted post is not one that you can see.",
  blocked_account: "This quotes someone whom you have blocked.",
  blocked_domain: "This quotes someone on a server that you have blocked.",
  muted_account: "This quotes someone whom you have muted.",
};

/** Visitors are sent to a post's own server. A reply opens below what it answers. */
export function usePostLink(view: PostView): string {
  const { post } = view;
  if (!useVisit().me && !post.local) return post.url ?? post.uri;
  return postPath(view) + (post.inReplyToId ? `#post-${post.id}` : "");
}

interface ContentProps {
  view: PostView;
  filters?: FilterContext;
  /** Absent inside a quote, where there is nothing to press. */
  cardId?: string;
}

/** What a post says, behind whatever its author or the member's filters put before it. */
export function Content({ view: listed, filters, cardId }: ContentProps): Markup {
  const visit = useVisit();
  const view = listed.original ?? listed;
  const { post, author, quote } = view;
  const verdict = verdictOn(visit, listed, filters);
  const filtered = verdict && `Filtered: ${verdict.titles}`;
  const blurred = verdict?.action === "blur";
  const attachments = author.rejectMedia ? [] : post.attachments;
  const spoiler = post.spoiler && (
    <Html html={escapeHtml(post.spoiler)} owner={author} emojis={post.emojis} />
  );
  return (
    <Behind warning={!blurred && filtered}>
      <Behind warning={spoiler}>
        <div
          class={quote?.postId ? "prose quoting" : "prose"}
          lang={post.language ?? undefined}
          dir="auto"
        >
          <Html
            html={visit.me ? withLocalLinks(view) : post.content}
            owner={author}
            emojis={post.emojis}
          />
        </div>
        {post.poll &&
          (cardId ? (
            <PollCard view={view} poll={post.poll} cardId={cardId} />
          ) : (
            <p class="quiet">Poll: {post.poll.options.map(({ title }) => title).join(" · ")}</p>
          ))}
        {attachments.length > 0 && (
          <Behind
            warning={
              blurred
                ? `Filtered media: ${verdict.titles}`
                : post.sensitive && !post.spoiler && "Sensitive media"
            }
          >
            <div class="gallery">
              {attachments.map((attachment) => (
                <File attachment={attachment} />
              ))}
            </div>
          </Behind>
        )}
        {quote && <Quote of={quote} filters={filters} />}
        {post.card && cardId && !quote?.postId && attachments.length === 0 && (
          <LinkCard
            of={post.card}
            creator={view.creator}
            pictured={!author.rejectMedia && !blurred && !(post.sensitive && !post.spoiler)}
          />
        )}
      </Behind>
    </Behind>
  );
}

function Behind({ warning, children }: { warning: Child; children: Child }): Markup {
  if (!warning) return <>{children}</>;
  return (
    <details class="warning">
      <summary>{warning}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}

function Quote({ of, filters }: { of: QuoteView; filters?: FilterContext }): Markup {
  const visit = useVisit();
  const { state, postId, view } = of;
  const absent = (why: string, link: string): Markup => (
    <p class="quote quiet">
      {why} {postId && visit.me && <a href={`/posts/${postId}`}>{link}</a>}
    </p>
  );
  if (state !== "accepted") return absent(ABSENCES[state], "Open it anyway");
  if (!view) return absent("This quotes another post.", "Open it");
  if (isHidden(visit, view, filters)) {
    return absent("One of your filters hides the quoted post.", "Open it anyway");
  }
  return (
    <blockquote class="quote stack">
      <p class="byline">
        <span class="unseen">Quoting</span>
        <Avatar of={view.author} />
        <NameLink of={view.author} />
        <bdi class="handle">@{view.author.handle}</bdi>
        <a class="quiet" href={usePostLink(view)}>
          <Time at={view.post.createdAt} />
        </a>
      </p>
      <Content view={view} filters={filters} />
    </blockquote>
  );
}

/** A link's opening tag, and its text if that is a hashtag. */
const LINK = /<a [^>]*>(?=#(?:<span>)?([^<]+)|)/g;

/** A member who follows a mention or a hashtag stays here, where they can act on it. */
function withLocalLinks({ post, mentions }: PostView): string {
  const paths = new Map(mentions.map((account) => [escapeHtml(account.url), profilePath(account)]));
  const tags = new Map(post.tags.map((name) => [name.toLowerCase(), tagPath(name)]));
  return post.content.replace(LINK, (tag, hashtag?: string) => {
    const path =
      paths.get(/ href="([^"]*)"/.exec(tag)?.[1] ?? "") ?? tags.get(hashtag?.toLowerCase() ?? "");
    return path ? `<a href="${path}">` : tag;
  });
}
