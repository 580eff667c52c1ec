import type { Child } from "hono/jsx";
import type { Page } from "../../../base/page.js";
import type { Post, PostView, Visibility } from "../../../features/posts/index.js";
import { type Markup, useVisit, type Visit, viewerOf } from "../frame/visit.js";
import { type FilterContext, isHidden, loadFilters } from "./filtering.js";
import { Icon, type IconName } from "./icons.js";
import { Empty, Stream } from "./lists.js";
import { REPLY_REQUESTS_PATH } from "./paths.js";
import { NameLink, Person } from "./people.js";
import { Content, usePostLink } from "./post-content.js";
import { Reactions, Totals } from "./reactions.js";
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
  /** Its name at `/news`, if new posts are to announce themselves. */
  news?: string;
  /** The parameter that leads to the next page, if not `max_id`. */
  cursor?: string;
}

export function Feed({ of, empty, context, news, cursor }: FeedProps): Markup {
  const visit = useVisit();
  const shown = of.items.filter((view) => !isHidden(visit, view, context));
  return (
    <Stream of={of} news={news} cursor={cursor}>
      {shown.map((view) => (
        <PostCard view={view} filters={context} />
      ))}
      {of.items.length === 0 && <Empty>{empty}</Empty>}
      {of.items.length > 0 && shown.length === 0 && (
        <p class="empty">Your filters hide every post on this page.</p>
      )}
    </Stream>
  );
}

interface CardProps {
  view: PostView;
  /** Why it is here, if not simply because it was posted. */
  context?: Child;
  /** Needed where one post can be on a page twice. */
  id?: string;
  /** It was asked for by itself, so a filter covers it and does not take it away. */
  focus?: boolean;
  /** Which of the member's filters apply. The view must have come from `viewsOf`. */
  filters?: FilterContext;
}

export function PostCard(props: CardProps): Markup {
  const { view, context, id = `post-${view.post.id}`, focus, filters } = props;
  const visit = useVisit();
  const shown = view.original ?? view;
  const link = usePostLink(shown);
  if (!focus && isHidden(visit, view, filters)) return <>{null}</>;
  const { post, author } = shown;
  const icon = VISIBILITY_ICONS[post.visibility];
  const boost = view.original && (
    <>
      <Icon name="boost" /> <NameLink of={view.author} /> boosted
    </>
  );
  const why = context ?? boost ?? (post.inReplyToUri && <InReply view={shown} />);
  return (
    <article
      id={id}
      class={focus ? "card post focus" : "card post"}
      data-visibility={post.visibility}
      data-card={visit.me && `/posts/${post.id}/card`}
    >
      {why && <p class="context">{why}</p>}
      <header>
        <Person is={author} />
        <a class="when" href={link}>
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
      {post.visibility === "direct" && (
        <p class="context" aria-hidden="true">
          Only for those it mentions
        </p>
      )}
      <Content view={view} filters={filters} cardId={id} />
      {post.awaiting && <Awaiting post={post} />}
      {focus && visit.me && <Totals post={post} />}
      <Reactions view={shown} cardId={id} />
    </article>
  );
}

function InReply({ view: { post, author, mentions } }: { view: PostView }): Markup {
  const { me } = useVisit();
  const to = [me?.account, ...mentions].find((each) => each?.id === post.inReplyToAccountId);
  return (
    <>
      <Icon name="reply" />
      {post.inReplyToAccountId === author.id ? (
        "Continuing a thread"
      ) : to ? (
        <span>
          Replying to <NameLink of={to} />
        </span>
      ) : (
        "In reply"
      )}
    </>
  );
}

function Awaiting({ post }: { post: Post }): Markup {
  const { me } = useVisit();
  if (post.declined) {
    return <p class="notice">This reply was not approved, and has not been published.</p>;
  }
  if (post.inReplyToAccountId !== me?.accountId) {
    return <p class="notice">This reply waits for approval.</p>;
  }
  return (
    <p class="notice">
      This reply <a href={REPLY_REQUESTS_PATH}>waits for your approval</a>. Favouriting, boosting or
      openly answering it publishes it too.
    </p>
  );
}
