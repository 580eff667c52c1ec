import type { Child } from "hono/jsx";
import type { Page } from "../../../base/page.js";
import { escapeHtml } from "../../../base/text/html.js";
import type { Attachment } from "../../../features/media/index.js";
import type { Post, PostView, Visibility } from "../../../features/posts/index.js";
import { type Markup, useVisit, type Visit, viewerOf } from "../frame/visit.js";
import { type FilterContext, loadFilters, verdictOn } from "./filtering.js";
import { Icon, type IconName } from "./icons.js";
import { Empty, More } from "./lists.js";
import { postPath, profilePath } from "./paths.js";
import { Html, NameLink, Person } from "./people.js";
import { PollCard } from "./poll.js";
import { Reactions } from "./reactions.js";
import { Time } from "./words.js";

export const VISIBILITY_WORDS: Record<Visibility, string> = {
  public: "Public",
  unlisted: "Unlisted",
  private: "Followers only",
  direct: "Mentioned only",
};
const VISIBILITY_ICONS: Partial<Record<Visibility, IconName>> = {
  unlisted: "moon",
  private: "lock",
  direct: "mail",
};

export async function viewsOf(visit: Visit, page: Page<Post>): Promise<Page<PostView>> {
  if (page.items.length > 0) await loadFilters(visit);
  return { ...page, items: await visit.kith.posts.views(viewerOf(visit), page.items) };
}

interface FeedProps {
  of: Page<PostView>;
  empty: Child;
  /** Which of the member's filters apply. Without it, none does. */
  context?: FilterContext;
}

export function Feed({ of, empty, context }: FeedProps): Markup {
  return (
    <>
      {of.items.map((view) => (
        <PostCard view={view} filters={context} />
      ))}
      {of.items.length === 0 && <Empty>{empty}</Empty>}
      <More after={of.next} />
    </>
  );
}

interface CardProps {
  view: PostView;
  /** Why it is here, if not simply because it was posted. */
  context?: Child;
  /** Needed where one post can be on a page twice. */
  id?: string;
  focus?: boolean;
  /** Which of the member's filters apply. The view must have come from `viewsOf`. */
  filters?: FilterContext;
}

export function PostCard(props: CardProps): Markup {
  const { view, context, id = `post-${view.post.id}`, focus, filters } = props;
  if (verdictOn(useVisit(), view, filters)?.action === "hide" && !focus) return <>{null}</>;
  const shown = view.original ?? view;
  const { post, author } = shown;
  const icon = VISIBILITY_ICONS[post.visibility];
  const boost = view.original && (
    <>
      <Icon name="boost" /> <NameLink of={view.author} /> boosted
    </>
  );
  const reply = post.inReplyToUri && (
    <>
      <Icon name="reply" /> In reply
    </>
  );
  const why = context ?? boost ?? reply;
  return (
    <article id={id} class={focus ? "card post focus" : "card post"}>
      {why && <p class="context">{why}</p>}
      <header>
        <Person is={author} />
        <a
          class="when"
          href={useVisit().me || post.local ? postPath(shown) : (post.url ?? post.uri)}
        >
          {icon && (
            <span class="context" title={VISIBILITY_WORDS[post.visibility]}>
              <Icon name={icon} />
              <span class="unseen">{VISIBILITY_WORDS[post.visibility]}</span>
            </span>
          )}
          <Time at={post.createdAt} />
          {post.editedAt !== null && " (edited)"}
        </a>
      </header>
      <Behind
        warning={
          post.spoiler && (
            <Html html={escapeHtml(post.spoiler)} owner={author} emojis={post.emojis} />
          )
        }
      >
        <Body view={shown} cardId={id} />
      </Behind>
      <Reactions view={shown} cardId={id} />
    </article>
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

function Body({ view, cardId }: { view: PostView; cardId: string }): Markup {
  const { post, author } = view;
  const attachments = author.rejectMedia ? [] : post.attachments;
  return (
    <>
      <div class="prose" lang={post.language ?? undefined} dir="auto">
        <Html
          html={useVisit().me ? withLocalMentions(view) : post.content}
          owner={author}
          emojis={post.emojis}
        />
      </div>
      {post.poll && <PollCard view={view} poll={post.poll} cardId={cardId} />}
      {attachments.length > 0 && (
        <Behind warning={post.sensitive && !post.spoiler && "Sensitive media"}>
          <div class="gallery">
            {attachments.map((attachment) => (
              <File attachment={attachment} />
            ))}
          </div>
        </Behind>
      )}
    </>
  );
}

/** A member who follows a mention stays here, where they can act on the account. */
function withLocalMentions({ post, mentions }: PostView): string {
  const paths = new Map(mentions.map((account) => [escapeHtml(account.url), profilePath(account)]));
  return post.content.replace(/<a [^>]*>/g, (tag) => {
    const path = paths.get(/ href="([^"]*)"/.exec(tag)?.[1] ?? "");
    return path ? `<a href="${path}">` : tag;
  });
}

export function File({ attachment }: { attachment: Attachment }): Markup {
  const { media } = useVisit().kith;
  const { kind, url, description, width, height, playback } = attachment;
  const src = media.publicUrl(url);
  const preview = media.previewUrl(attachment);
  if (kind === "unknown") return <a href={url}>{description ?? "Attached file"}</a>;
  if (kind === "image") {
    const alt = description ?? "Attachment without a description";
    return (
      <a href={src}>
        <img
          src={preview}
          alt={alt}
          title={description}
          width={width}
          height={height}
          loading="lazy"
        />
      </a>
    );
  }
  const Player = kind;
  const poster = kind === "video" ? preview : undefined;
  return (
    <Player
      src={src}
      poster={poster}
      aria-label={description}
      loop={playback?.silent}
      controls
      preload="none"
    />
  );
}
