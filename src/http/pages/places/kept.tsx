import { serverOf } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { Empty, pageQuery } from "../ui/lists.js";
import { Page } from "../ui/page.js";
import { profilePath } from "../ui/paths.js";
import { Feed, PostCard, viewsOf } from "../ui/post.js";

/** The posts that a member has marked. */
export function keptPages({ members }: Site): void {
  members.get("/favourites", favouritesPage);
  members.get("/pins", pinsPage);
}

async function favouritesPage(visit: MemberVisit): Promise<Markup> {
  const posts = await visit.kith.posts.favourites(visit.me.accountId, pageQuery(visit));
  return (
    <Page title="Favourites">
      <Feed
        of={await viewsOf(visit, posts)}
        empty="Press the star on a post, and it will be here."
      />
    </Page>
  );
}

async function pinsPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const pinned = await kith.posts.ofAccount(me.accountId, me.accountId, { pinned: true });
  const { items } = await viewsOf(visit, pinned);
  return (
    <Page title="Pinned posts">
      <p class="quiet">
        They stand at the top of <a href={profilePath(me.account)}>your profile</a>. You can pin up
        to {serverOf(visit).values.pinned_posts}.
      </p>
      {items.map((view) => (
        <div class="with-actions">
          <PostCard view={view} />
          {!me.moved && <Action action={`/posts/${view.post.id}/unpin`}>Unpin</Action>}
        </div>
      ))}
      {items.length === 0 && (
        <Empty>Nothing is pinned. Choose “Pin to profile” in the menu of one of your posts.</Empty>
      )}
    </Page>
  );
}
