import { notFound } from "../../../base/errors.js";
import { isOpen, type PostView } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import type { Site } from "../frame/site.js";
import { type Markup, useVisit, type Visit, viewerOf } from "../frame/visit.js";
import { Page } from "../ui/page.js";
import { postPath } from "../ui/paths.js";
import { nameOf, pictureOf } from "../ui/people.js";
import { PostCard } from "../ui/post.js";
import { Composer } from "../writing/compose.js";
import { Sharing, summaryOf } from "./sharing.js";

export function threadPages({ anyone, members }: Site): void {
  anyone.get("/:name{@[^/]+}/:id{[0-9]+}", threadPage);
  members.get("/posts/:id", threadPage);
}

async function threadPage(visit: Visit): Promise<Markup> {
  const { c, kith, me } = visit;
  const { post, ancestors, descendants } = await kith.posts.thread(viewerOf(visit), pathId(c));
  const views = await kith.posts.views(viewerOf(visit), [...ancestors, post, ...descendants]);
  const focus = views.find((view) => view.post.id === post.id);
  const name = c.req.param("name")?.toLowerCase();
  const isTheirs = post.local && name === `@${focus?.author.username.toLowerCase()}`;
  if (!focus || (name && !isTheirs)) throw notFound("Post");
  const settings = me && !me.moved ? await kith.accounts.settings(me.accountId) : undefined;
  return (
    <Page title={`Post by ${nameOf(focus.author)}`} head={isOpen(post) && <Preview of={focus} />}>
      {views.map((view) => (
        <>
          <PostCard view={view} focus={view === focus} />
          {view === focus && settings && <Composer usual={settings} parent={focus} />}
        </>
      ))}
    </Page>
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
