import { hashtagName } from "../../../base/text/words.js";
import { waitingForStaff } from "../admin/waiting.js";
import { FirstSteps } from "../entry/first-steps.js";
import { go } from "../frame/navigation.js";
import { serverOf } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, type Visit, viewerOf } from "../frame/visit.js";
import { tagActions } from "../places/tags.js";
import { pageQuery } from "../ui/lists.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";
import { tagPath } from "../ui/paths.js";
import { Feed, viewsOf } from "../ui/post.js";
import { Composer } from "../writing/compose.js";
import { Welcome } from "./about.js";
import { AnnouncementCard } from "./announcements.js";
import { FEED_LENGTH, rss } from "./rss.js";
import { Sharing } from "./sharing.js";

const TIMELINES: Tab[] = [
  ["/home", "Following"],
  ["/home/local", "This server"],
  ["/home/federated", "Everyone"],
];

export function timelinePages({ anyone, members }: Site): void {
  anyone.get("/", (visit) => (visit.me || visit.lockedOut ? go(visit, "/home") : frontPage(visit)));
  anyone.get("/tags/:name", tagPage);
  members.get("/home", homePage);
  members.get("/home/:which{local|federated}", otherTimeline);
  members.get("/home/bookmarks", bookmarksPage);
}

async function frontPage(visit: Visit): Promise<Markup> {
  const { accounts, timelines } = visit.kith;
  const { title, description } = serverOf(visit).values;
  const usage = await accounts.usage();
  const feed = await viewsOf(
    visit,
    await timelines.public(null, { ...pageQuery(visit), local: true }),
  );
  return (
    <Page
      title="Welcome"
      heading={<Welcome usage={usage} />}
      head={<Sharing title={title} description={description} path="/" />}
    >
      {usage.users === 0 && (
        <p class="notice">
          This server has no accounts yet. If it is yours, open the set-up link that it printed when
          it started.
        </p>
      )}
      <Feed of={feed} empty="Nobody has posted in public yet." />
    </Page>
  );
}

async function homePage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const page = pageQuery(visit);
  const [feed, settings, announcements, waiting] = await Promise.all([
    kith.timelines.home(me.accountId, page).then((posts) => viewsOf(visit, posts)),
    kith.accounts.settings(me.accountId),
    kith.announcements.shownTo(me.accountId),
    waitingForStaff(visit),
  ]);
  return (
    <Page title="Home">
      {waiting}
      {announcements.map((each) => !each.dismissed && <AnnouncementCard of={each} />)}
      {me.moved ? (
        <p class="notice">
          You have <a href="/relationships/moving">moved</a>, so this account can only read.
        </p>
      ) : (
        <Composer usual={settings} />
      )}
      <FirstSteps me={me} />
      <Tabs label="Timelines" tabs={TIMELINES} />
      <Feed
        of={feed}
        context="home"
        news="home"
        empty="Your posts, and those of the people you follow, will be here."
      />
    </Page>
  );
}

async function otherTimeline(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const [which, page] = [c.req.param("which"), pageQuery(visit)];
  const posts = await kith.timelines.public(me.accountId, { ...page, local: which === "local" });
  return (
    <Page title={TIMELINES.find(([path]) => path === c.req.path)?.[1] ?? "Home"}>
      <Tabs label="Timelines" tabs={TIMELINES} />
      <Feed
        of={await viewsOf(visit, posts)}
        context="public"
        news={which}
        empty="There is nothing here yet."
      />
    </Page>
  );
}

/** No filter applies: a post that was kept on purpose must stay within reach. */
async function bookmarksPage(visit: MemberVisit): Promise<Markup> {
  const posts = await visit.kith.posts.bookmarks(visit.me.accountId, pageQuery(visit));
  return (
    <Page title="Bookmarks">
      <Feed
        of={await viewsOf(visit, posts)}
        empty="Choose “Bookmark” in a post's menu, and it will be here. Only you can see these."
      />
    </Page>
  );
}

async function tagPage(visit: Visit): Promise<Markup | Response> {
  const { timelines } = visit.kith;
  const asked = visit.c.req.param("name") ?? "";
  const name = hashtagName(asked.replace(/\.rss$/, ""));
  const about = {
    title: `#${name}`,
    description: `Public posts tagged #${name}`,
    path: tagPath(name),
  };
  if (asked.endsWith(".rss")) {
    return rss(visit, about, await timelines.tag(null, name, { limit: FEED_LENGTH }));
  }
  const feed = await viewsOf(visit, await timelines.tag(viewerOf(visit), name, pageQuery(visit)));
  return (
    <Page title={about.title} head={<Sharing {...about} feed />}>
      <p class="quiet">
        {about.description} · <a href={`${about.path}.rss`}>RSS</a>
      </p>
      {await tagActions(visit, name)}
      <Feed
        of={feed}
        context="public"
        news={`tag:${name}`}
        empty="No post here has this hashtag."
      />
    </Page>
  );
}
