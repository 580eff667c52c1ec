import { KithError } from "../../../base/errors.js";
import { hashtagName } from "../../../base/text/words.js";
import { type Account, isAvailable, unknownAccount } from "../../../features/accounts/index.js";
import { pathId } from "../../requests/fields.js";
import { go, withQuery } from "../frame/navigation.js";
import { askToSignIn, type Handler, type Site } from "../frame/site.js";
import { type Markup, useVisit, type Visit, viewerOf } from "../frame/visit.js";
import { Standing } from "../relationships/standing.js";
import { List, pageQuery } from "../ui/lists.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";
import { profilePath, taggedPath } from "../ui/paths.js";
import { Avatar, Html, Name, NameLink, nameOf, Person, pictureOf } from "../ui/people.js";
import { Feed, PostCard, viewsOf } from "../ui/post.js";
import { dateOf } from "../ui/words.js";
import { FEED_LENGTH, rss } from "./rss.js";
import { Sharing, summarise } from "./sharing.js";

const LISTS = "/:list{replies|followers|following|featured}";
const FEATURED_SHOWN = 4;

export function profilePages({ anyone, members }: Site): void {
  anyone.get(["/:name{@[^/]+}", `/:name{@[^/]+}${LISTS}`], byName);
  members.get(["/accounts/:id", `/accounts/:id${LISTS}`], async (visit) =>
    profilePage(visit, await visit.kith.accounts.get(pathId(visit.c))),
  );
}

const byName: Handler<Visit> = async (visit) => {
  const name = visit.c.req.param("name") ?? "";
  const asFeed = name.endsWith(".rss") && !name.includes("@", 1);
  const account = await visit.kith.accounts.find(asFeed ? name.slice(0, -4) : name);
  if (!account) throw unknownAccount();
  if (!account.local) return visit.me ? go(visit, profilePath(account)) : askToSignIn(visit);
  if (!isAvailable(account) && !visit.me?.staff) {
    throw new KithError(410, "account_suspended", "This account is suspended");
  }
  if (!asFeed) return profilePage(visit, account);
  const query = { limit: FEED_LENGTH, excludeBoosts: true, excludeReplies: true };
  return rss(visit, aboutOf(account), await visit.kith.posts.ofAccount(null, account.id, query));
};

function aboutOf(account: Account): { title: string; description: string; path: string } {
  return {
    title: `${nameOf(account)} (@${account.handle})`,
    description: summarise(account.note) || `Public posts by @${account.handle}`,
    path: profilePath(account),
  };
}

async function profilePage(visit: Visit, account: Account): Promise<Markup> {
  const { kith, me } = visit;
  const about = aboutOf(account);
  const other = me && me.accountId !== account.id;
  const relationship = other ? await kith.relationships.get(me.accountId, account.id) : undefined;
  const [successor] = await kith.accounts.getMany(account.movedToId ? [account.movedToId] : []);
  if (me) {
    await kith.posts.refreshPins(account);
    await kith.accounts.refreshTotals(account);
  }
  const { following, followers } =
    me?.accountId === account.id ? await kith.relationships.counts(account.id) : account.totals;
  const tabs: Tab[] = [
    [about.path, "Posts", account.totals.posts],
    [`${about.path}/replies`, "With replies"],
    [`${about.path}/following`, "Following", following],
    [`${about.path}/followers`, "Followers", followers],
  ];
  const image = pictureOf(account, "avatar", kith.media);
  const heading = (
    <Profile of={account} successor={successor} featured={await featuredBy(visit, account)}>
      {relationship ? (
        <Standing with={account} is={relationship} />
      ) : (
        <a
          class="button primary"
          href={me ? "/settings" : withQuery("/follow", { uri: account.uri })}
        >
          {me ? "Edit profile" : "Follow from your own server"}
        </a>
      )}
    </Profile>
  );
  return (
    <Page
      title={about.title}
      heading={heading}
      owner={account}
      head={
        <Sharing
          {...about}
          type="profile"
          image={image}
          document={account.uri}
          feed={account.local}
        />
      }
    >
      <Tabs label="Profile" tabs={tabs} />
      {await listOf(visit, account)}
    </Page>
  );
}

/** The hashtags and the people that an account has chosen to show. */
async function featuredBy(visit: Visit, account: Account): Promise<Markup | undefined> {
  if (!account.local || !isAvailable(account)) return undefined;
  const { timelines, relationships } = visit.kith;
  const tags = await timelines.featuredTags.of(account.id);
  const query = { limit: FEATURED_SHOWN + 1, viewerId: viewerOf(visit) };
  const people = (await relationships.endorsements(account.id, query)).items;
  return (
    <>
      {tags.length > 0 && (
        <p class="actions featured">
          {tags.map(({ name, postsCount }) => (
            <a href={taggedPath(account, name)}>
              <bdi>#{name}</bdi> <span class="count">{postsCount.toLocaleString("en")}</span>
            </a>
          ))}
        </p>
      )}
      {people.length > 0 && (
        <p class="actions featured">
          <span class="quiet">Recommends</span>
          {people.slice(0, FEATURED_SHOWN).map((person) => (
            <span>
              <Avatar of={person} />
              <NameLink of={person} />
            </span>
          ))}
          {people.length > FEATURED_SHOWN && (
            <a href={`${profilePath(account)}/featured`}>See all</a>
          )}
        </p>
      )}
    </>
  );
}

async function listOf(visit: Visit, account: Account): Promise<Markup> {
  const { posts, relationships } = visit.kith;
  const [list, viewerId, page] = [visit.c.req.param("list"), viewerOf(visit), pageQuery(visit)];
  if (list === "followers" || list === "following" || list === "featured") {
    const read = list === "featured" ? "endorsements" : list;
    const people = await relationships[read](account.id, { ...page, viewerId });
    return (
      <section class="card">
        <List
          of={people}
          empty={
            account.local || account.hideCollections
              ? "Nobody is shown here."
              : "None that this server knows of."
          }
        >
          {(person) => <Person is={person} />}
        </List>
      </section>
    );
  }
  const tagged = hashtagName(visit.c.req.query("tagged") ?? "") || undefined;
  const pins =
    list || tagged || page.maxId
      ? { items: [] }
      : await posts.ofAccount(viewerId, account.id, { pinned: true });
  const feed = await posts.ofAccount(viewerId, account.id, {
    ...page,
    tagged,
    excludeReplies: !list && !tagged,
  });
  return (
    <>
      {tagged && (
        <p class="quiet">
          Only posts with #{tagged} · <a href={profilePath(account)}>Show all</a>
        </p>
      )}
      {(await viewsOf(visit, pins)).items.map((view) => (
        <PostCard view={view} context="Pinned" filters="account" id={`pinned-${view.post.id}`} />
      ))}
      <Feed
        of={await viewsOf(visit, feed)}
        context="account"
        empty={
          account.local ? "There are no posts to show." : "No posts have reached this server yet."
        }
      />
    </>
  );
}

interface ProfileProps {
  of: Account;
  successor?: Account;
  featured?: Markup;
  children: Markup;
}

function Profile({ of: account, successor, featured, children }: ProfileProps): Markup {
  const { media } = useVisit().kith;
  const shown = isAvailable(account);
  const altOf = (kind: "avatar" | "header"): string =>
    shown && !account.rejectMedia && account[`${kind}Url`] ? account[`${kind}Description`] : "";
  return (
    <header class="card profile">
      <img class="banner" src={pictureOf(account, "header", media)} alt={altOf("header")} />
      <img class="avatar" src={pictureOf(account, "avatar", media)} alt={altOf("avatar")} />
      <div>
        <h1>
          <Name of={account} />
        </h1>
        <bdi class="handle">@{account.handle}</bdi>
      </div>
      {!shown && <p class="notice">This server does not show this account at present.</p>}
      {successor && (
        <p class="notice">
          This account has moved to <NameLink of={successor} /> (@{successor.handle}).
        </p>
      )}
      {shown && account.note && (
        <div class="prose" dir="auto">
          <Html html={account.note} owner={account} />
        </div>
      )}
      {shown && account.fields.length > 0 && (
        <dl class="facts prose">
          {account.fields.map(({ name, value }) => (
            <>
              <dt>{name}</dt>
              <dd>
                <Html html={value} owner={account} />
              </dd>
            </>
          ))}
        </dl>
      )}
      {featured}
      <p class="quiet">
        Joined {dateOf(account.createdAt)}
        {account.locked && " · approves followers"}
        {" · "}
        {account.local ? (
          <a href={`${profilePath(account)}.rss`}>RSS</a>
        ) : (
          <a href={account.url}>Open on its server</a>
        )}
      </p>
      {children}
    </header>
  );
}
