import { isHttpUrl } from "../../../activitypub/vocabulary/values.js";
import { KithError } from "../../../base/errors.js";
import { tryParseHandle } from "../../../base/text/handle.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { TagRow } from "../places/tags.js";
import { FollowButton } from "../relationships/standing.js";
import { Field, Submit, VERBATIM } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Page, Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { Feed, viewsOf } from "../ui/post.js";

export function searchPages({ members }: Site): void {
  members.get("/search", searchPage);
  // Where other servers send a member who wants to follow or answer someone there.
  members.get("/authorize_interaction", (visit) => {
    const q = visit.c.req.query("uri")?.replace(/^acct:/, "");
    return go(visit, withQuery("/search", { q }));
  });
}

async function searchPage(visit: MemberVisit): Promise<Markup> {
  const text = visit.c.req.query("q")?.trim() ?? "";
  return (
    <Page title="Search">
      <search>
        <form class="card" action="/search">
          <div class="inline">
            <Field
              name="q"
              label="Address, link, hashtag or words"
              type="search"
              value={text}
              autofocus={!text}
              {...VERBATIM}
            />
            <Submit>Search</Submit>
          </div>
          <small>
            An address such as <code>@name@example.org</code>, or the link to a profile or a post,
            finds it on any server.
          </small>
        </form>
      </search>
      {text ? (
        await results(visit, text)
      ) : (
        <p class="quiet">
          Or see <a href="/explore">what is popular</a>, and{" "}
          <a href="/explore/people">people to follow</a>.
        </p>
      )}
    </Page>
  );
}

async function results(visit: MemberVisit, text: string): Promise<Markup> {
  const { kith, me } = visit;
  const { accounts, posts, hashtags } = await kith.search.find(me.accountId, {
    text,
    resolve: true,
    limit: 20,
  });
  if (accounts.length + posts.length + hashtags.length === 0) {
    return <p class="empty">Nothing was found. {await whyNot(visit, text)}</p>;
  }
  const others = accounts.map(({ id }) => id).filter((id) => id !== me.accountId);
  const standings = others.length > 0 ? await kith.relationships.getMany(me.accountId, others) : [];
  return (
    <>
      {accounts.length > 0 && (
        <Section title="People">
          <List of={{ items: accounts }} empty="">
            {(account) => {
              const standing = standings.find(({ id }) => id === account.id);
              return (
                <Row actions={standing && <FollowButton with={account} is={standing} />}>
                  <Person is={account} />
                </Row>
              );
            }}
          </List>
        </Section>
      )}
      {hashtags.length > 0 && (
        <Section title="Hashtags">
          <div class="snug">
            <List
              of={{ items: await kith.timelines.tags.describe(me.accountId, hashtags) }}
              empty=""
            >
              {(tag) => <TagRow tag={tag} />}
            </List>
          </div>
        </Section>
      )}
      {posts.length > 0 && (
        <Feed of={await viewsOf(visit, { items: posts })} empty="" context="public" />
      )}
    </>
  );
}

/** A mistyped name and a server that is down call for different next steps. */
async function whyNot({ kith }: MemberVisit, text: string): Promise<string | undefined> {
  if (isHttpUrl(text) || !tryParseHandle(text)?.domain) return undefined;
  try {
    await kith.accounts.resolve(text);
    return "This server does not show that account.";
  } catch (error) {
    if (error instanceof KithError) return error.message;
    throw error;
  }
}
