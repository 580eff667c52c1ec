import { notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { isOpen, type Post, type PostView } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import type { Site } from "../frame/site.js";
import { type Markup, useVisit, type Visit, viewerOf } from "../frame/visit.js";
import { isHidden } from "../ui/filtering.js";
import { Icon } from "../ui/icons.js";
import { Page } from "../ui/page.js";
import { postPath } from "../ui/paths.js";
import { Name, nameOf, pictureOf } from "../ui/people.js";
import { PostCard, viewsOf } from "../ui/post.js";
import { Composer } from "../writing/compose.js";
import { Sharing, summaryOf } from "./sharing.js";

/** The deepest indent that the styles have. */
const MAX_DEPTH = 4;

export function threadPages({ anyone, members }: Site): void {
  anyone.get("/:name{@[^/]+}/:id{[0-9]+}", threadPage);
  members.get("/posts/:id", threadPage);
}

async function threadPage(visit: Visit): Promise<Markup> {
  const { c, kith, me } = visit;
  const { post, ancestors, descendants } = await kith.posts.thread(viewerOf(visit), pathId(c));
  const { items: views } = await viewsOf(visit, { items: [...ancestors, post, ...descendants] });
  const focus = views.find((view) => view.post.id === post.id);
  const name = c.req.param("name")?.toLowerCase();
  const isTheirs = post.local && name === `@${focus?.author.username.toLowerCase()}`;
  if (!focus || (name && !isTheirs)) throw notFound("Post");
  const settings = me && !me.moved ? await kith.accounts.settings(me.accountId) : undefined;
  const shown = views.filter((view) => view === focus || !isHidden(visit, view, "thread"));
  const direct = shown.flatMap(({ post }) => (post.visibility === "direct" ? post.id : []));
  if (me) await kith.timelines.conversations.markRead(me.accountId, direct);
  const [above, below] = [
    shown.slice(0, shown.indexOf(focus)),
    shown.slice(shown.indexOf(focus) + 1),
  ];
  const byId = new Map(shown.map((view) => [view.post.id, view]));
  const depths = depthsOf(
    post,
    below.map((view) => view.post),
  );
  const card = (view: PostView): Markup => (
    <PostCard
      view={view}
      focus={view === focus}
      filters="thread"
      context={view.post.inReplyToUri && <Answers parent={byId.get(view.post.inReplyToId ?? "")} />}
    />
  );
  return (
    <Page
      title={`Post by ${nameOf(focus.author)}`}
      owner={focus.author}
      head={isOpen(post) && <Preview of={focus} />}
    >
      {above.map((view) => (
        <div class="ancestor">{card(view)}</div>
      ))}
      {card(focus)}
      {settings && focus.may("reply") === "denied" && (
        <p class="notice">Its author has limited who can reply to this post.</p>
      )}
      {settings && focus.may("reply") !== "denied" && <Composer usual={settings} parent={focus} />}
      {below.length > 0 && <h2>Replies</h2>}
      {below.map((view) => (
        <div class="branch" data-depth={depths.get(view.post.id)}>
          {card(view)}
        </div>
      ))}
    </Page>
  );
}

/**
 * How far to indent each reply. An exchange that does not fork stays in line, so that a long one
 * does not run off a phone. Each reply comes after the post that it answers.
 */
function depthsOf(focus: Post, replies: Post[]): Map<Id, number> {
  const answers = new Map<Id | null, number>();
  for (const { inReplyToId } of replies)
    answers.set(inReplyToId, (answers.get(inReplyToId) ?? 0) + 1);
  const [depths, alone] = [new Map<Id, number>(), new Set<Id>()];
  for (const { id, inReplyToId } of replies) {
    const parentId = inReplyToId ?? "";
    if (answers.get(parentId) === 1) alone.add(id);
    const step = alone.has(id) && alone.has(parentId) ? 0 : 1;
    const depth = parentId === focus.id ? 0 : (depths.get(parentId) ?? 0) + step;
    depths.set(id, Math.min(depth, MAX_DEPTH));
  }
  return depths;
}

function Answers({ parent }: { parent?: PostView }): Markup {
  return (
    <>
      <Icon name="reply" />
      {parent ? (
        <a href={`#post-${parent.post.id}`}>
          Replying to <Name of={parent.author} />
        </a>
      ) : (
        "Replying to a post that is not shown"
      )}
    </>
  );
}

function Preview({ of: view }: { of: PostView }): Markup {
  const { post, author } = view;
  const { media } = useVisit().kith;
  const picture = !post.sensitive && post.attachments.find(({ kind }) => kind === "image");
  return (
    <Sharing
      type="article"
      title={`${nameOf(author)} (@${author.handle})`}
      description={summaryOf(post)}
      path={postPath(view)}
      image={picture ? media.publicUrl(picture.url) : pictureOf(author, "avatar", media)}
      document={post.uri}
    />
  );
}
