import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import { whyUnavailable } from "../../../features/accounts/index.js";
import type { PostView } from "../../../features/posts/index.js";
import type { Conversation } from "../../../features/timelines/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, goBack, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit } from "../frame/visit.js";
import { summaryOf } from "../reading/sharing.js";
import { verdictOn } from "../ui/filtering.js";
import { Action, Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { List, pageQuery } from "../ui/lists.js";
import { Badge, Page } from "../ui/page.js";
import { postPath } from "../ui/paths.js";
import { Avatar, Name } from "../ui/people.js";
import { viewsOf } from "../ui/post.js";
import { counted, Time } from "../ui/words.js";

const PATH = "/conversations";
const NAMES_SHOWN = 3;
const ADDRESSES_OFFERED = 80;

const startForm = z.object({ to: text.trim().min(1, "must be someone's address") });

export function conversationPages({ members, owners }: Site): void {
  members.get(PATH, conversationsPage);
  members.get(`${PATH}/:id`, open);
  members.post(PATH, start, conversationsPage);
  for (const state of ["read", "unread"]) {
    owners.post(`${PATH}/:id/${state}`, async (visit) => {
      const { c, kith, me } = visit;
      const unread = state === "unread";
      await kith.timelines.conversations.mark(me.accountId, pathId(c), { unread });
      return goBack(visit);
    });
  }
  owners.post(`${PATH}/:id/remove`, async (visit) => {
    await visit.kith.timelines.conversations.delete(visit.me.accountId, pathId(visit.c));
    return goBack(visit, "Removed from this list. Its posts stay, and a new one brings it back.");
  });
}

/** Reading a conversation is reading its thread, from the last post. */
async function open(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { conversations } = kith.timelines;
  const { lastPost } = await conversations.mark(me.accountId, pathId(c), { unread: false });
  const [view] = await kith.posts.views(me.accountId, [lastPost]);
  return go(visit, view ? `${postPath(view)}#post-${lastPost.id}` : PATH);
}

/** A mistyped address is caught here, before anything has been written to it. */
async function start(visit: MemberVisit): Promise<Response> {
  const { to } = await readParams(visit.c, startForm);
  const account = await visit.kith.accounts.resolve(to);
  const obstacle = whyUnavailable(account);
  if (obstacle) throw invalid(obstacle);
  return go(visit, withQuery("/compose", { to: account.handle }));
}

async function conversationsPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const page = await kith.timelines.conversations.list(me.accountId, pageQuery(visit));
  const views = await viewsOf(visit, { items: page.items.map(({ lastPost }) => lastPost) });
  const items = page.items.flatMap((conversation) => {
    const last = views.items.find(({ post }) => post.id === conversation.lastPost.id);
    return last ? { conversation, last } : [];
  });
  const followed = await kith.relationships.following(me.accountId, { limit: ADDRESSES_OFFERED });
  return (
    <Page title="Conversations">
      {!me.moved && (
        <Form action={PATH} class="card">
          <div class="inline compact">
            <Field
              name="to"
              label="Write to"
              placeholder="@name@server"
              list="followed"
              autocomplete="off"
              {...VERBATIM}
            />
            <Submit>Start</Submit>
          </div>
          <datalist id="followed">
            {followed.items.map(({ handle }) => (
              <option value={`@${handle}`} />
            ))}
          </datalist>
          <small>
            Direct posts are not encrypted. Those who run your server or theirs could read them.
          </small>
        </Form>
      )}
      <section class="card">
        <List of={{ ...page, items }} empty="Direct posts to you and from you will be here.">
          {(item) => <ConversationRow {...item} />}
        </List>
      </section>
    </Page>
  );
}

function ConversationRow(props: { conversation: Conversation; last: PostView }): Markup {
  const { conversation, last } = props;
  const { id, accounts, unread } = conversation;
  const [row, others] = [`conversation-${id}`, accounts.length - NAMES_SHOWN];
  const face = accounts.find((each) => each.id === last.author.id) ?? accounts[0] ?? last.author;
  return (
    <div id={row} class={unread ? "conversation unread" : "conversation"}>
      <a href={`${PATH}/${id}`}>
        <Avatar of={face} />
        <div>
          <strong>
            {accounts.slice(0, NAMES_SHOWN).map((account, at) => (
              <>
                {at > 0 && ", "}
                <Name of={account} />
              </>
            ))}
            {others > 0 && ` and ${counted(others, "other")}`}
          </strong>
          {/* Anyone can take any name, so the address says who it really is. */}
          <bdi class="handle">@{face.handle}</bdi>
          <p dir="auto">
            <Excerpt of={last} />
          </p>
          <small>
            {unread && <Badge tone="good">Unread</Badge>} <Time at={last.post.createdAt} />
          </small>
        </div>
      </a>
      <div class="actions">
        <Action action={`${PATH}/${id}/${unread ? "read" : "unread"}`} changes={row} look="plain">
          {unread ? "Mark as read" : "Mark as unread"}
        </Action>
        <Action action={`${PATH}/${id}/remove`} look="plain">
          Remove
        </Action>
      </div>
    </div>
  );
}

function Excerpt({ of: view }: { of: PostView }): Markup {
  const visit = useVisit();
  const verdict = verdictOn(visit, view, "thread");
  if (verdict && verdict.action !== "blur") return <>Filtered: {verdict.titles}</>;
  // The mentions that it opens with are the names above.
  const words = summaryOf(view.post).replace(/^(?:@\S+\s*)+/, "");
  const files = view.post.attachments.length;
  return (
    <>
      {view.author.id === visit.me?.accountId && "You: "}
      {words || (files > 0 ? counted(files, "attachment") : "…")}
    </>
  );
}
