// Who has favourited, boosted, quoted or reacted to a post.

import type { Child } from "hono/jsx";
import { notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Page as Listed } from "../../../base/page.js";
import type { Account } from "../../../features/accounts/index.js";
import type { PostView } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { Empty, List, pageQuery } from "../ui/lists.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";
import { postPath } from "../ui/paths.js";
import { Name, Person } from "../ui/people.js";
import { Feed, PostCard, viewsOf } from "../ui/post.js";
import { Emoji, responsesTo } from "../ui/reactions.js";
import { counted } from "../ui/words.js";
import { summaryOf } from "./sharing.js";

const REVOKE = "/posts/:id/quotes/:quoting/revoke";
const NOBODY = "Nobody that this server knows of.";

type Lister = (visit: MemberVisit, postId: Id) => Promise<Child>;

const LISTS: Record<string, Lister> = {
  favourites: async (visit, id) => (
    <People of={await visit.kith.posts.favouritedBy(visit.me.accountId, id, pageQuery(visit))} />
  ),
  boosts: async (visit, id) => (
    <People of={await visit.kith.posts.boostedBy(visit.me.accountId, id, pageQuery(visit))} />
  ),
  async quotes(visit, id) {
    const quotes = await visit.kith.posts.quotes(visit.me.accountId, id, pageQuery(visit));
    return <Feed of={await viewsOf(visit, quotes)} context="thread" empty={NOBODY} />;
  },
  async reactions({ kith, me }, id) {
    const tallies = await kith.posts.reactionsTo(me.accountId, id);
    if (tallies.length === 0) return <Empty>{NOBODY}</Empty>;
    return tallies.map(({ name, url, count, accounts }) => (
      <>
        <h2>
          <Emoji name={name} url={url} /> {counted(count, "person", "people")}
        </h2>
        {accounts.length > 0 && <People of={{ items: accounts }} />}
      </>
    ));
  },
};

export function responsePages({ members }: Site): void {
  for (const [name, list] of Object.entries(LISTS)) {
    members.get(`/posts/:id/${name}`, (visit) => responsesPage(visit, list));
  }
  members.get(REVOKE, revokePage);
  members.post(REVOKE, async (visit) => {
    const { c, kith, me } = visit;
    await kith.posts.revokeQuote(me.accountId, pathId(c), pathId(c, "quoting"));
    return go(visit, `/posts/${pathId(c)}/quotes`, "Your post is removed from that quote.");
  });
}

/** The post that the path names, or for a boost its original. */
export async function viewAt({ c, kith, me }: MemberVisit, name?: string): Promise<PostView> {
  const post = await kith.posts.get(me.accountId, pathId(c, name));
  const [view] = await kith.posts.views(me.accountId, [post]);
  if (!view) throw notFound("Post");
  return view.original ?? view;
}

export function AboutPost({ view }: { view: PostView }): Markup {
  return (
    <a class="excerpt" href={postPath(view)}>
      <Name of={view.author} />: <bdi>{summaryOf(view.post) || "A post without text"}</bdi>
    </a>
  );
}

export function People({ of }: { of: Listed<Account> }): Markup {
  return (
    <section class="card">
      <List of={of} empty={NOBODY}>
        {(account) => <Person is={account} />}
      </List>
    </section>
  );
}

async function responsesPage(visit: MemberVisit, list: Lister): Promise<Markup> {
  const view = await viewAt(visit);
  const tabs = responsesTo(view.post)
    .filter(([path, , count]) => count > 0 || path === visit.c.req.path)
    .map(
      ([path, noun, count]): Tab => [
        path,
        `${noun.charAt(0).toUpperCase()}${noun.slice(1)}s`,
        count,
      ],
    );
  return (
    <Page title="Who responded">
      <AboutPost view={view} />
      <Tabs label="Responses" tabs={tabs} />
      {await list(visit, view.post.id)}
    </Page>
  );
}

async function revokePage(visit: MemberVisit): Promise<Markup> {
  const view = await viewAt(visit, "quoting");
  const quoted = view.quote?.view?.post;
  if (quoted?.id !== pathId(visit.c) || quoted.accountId !== visit.me.accountId) {
    throw notFound("Quote");
  }
  return (
    <Page title="Remove your post from this quote?">
      <PostCard view={view} />
      <p>Their own words stay, and yours are no longer shown with them. This cannot be undone.</p>
      <Action action={visit.c.req.path} look="danger">
        Remove my post
      </Action>
    </Page>
  );
}
