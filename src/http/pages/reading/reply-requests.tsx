import { pathId } from "../../requests/fields.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { Empty, More, pageQuery } from "../ui/lists.js";
import { Page } from "../ui/page.js";
import { REPLY_REQUESTS_PATH as PATH, postPath } from "../ui/paths.js";
import { Person } from "../ui/people.js";
import { viewsOf } from "../ui/post.js";
import { Content } from "../ui/post-content.js";
import { notificationTabs } from "./notification-tabs.js";
import { summaryOf } from "./sharing.js";

const DECISIONS = [
  ["approve", "accepted", "Approved. The reply is published."],
  ["decline", "rejected", "Declined."],
] as const;

export function replyRequestPages({ members }: Site): void {
  members.get(PATH, requestsPage);
  for (const [verb, state, outcome] of DECISIONS) {
    members.post(`${PATH}/:id/${verb}`, async (visit) => {
      await visit.kith.posts.replyRequests.decide(visit.me.accountId, pathId(visit.c), state);
      return go(visit, PATH, outcome);
    });
  }
}

async function requestsPage(visit: MemberVisit): Promise<Markup> {
  const page = await visit.kith.posts.replyRequests.list(visit.me.accountId, pageQuery(visit));
  const posts = new Set(page.items.flatMap(({ post, reply }) => (reply ? [post, reply] : [])));
  const { items } = await viewsOf(visit, { items: [...posts] });
  const views = new Map(items.map((view) => [view.post.id, view]));
  return (
    <Page title="Replies to approve">
      {await notificationTabs(visit)}
      {page.items.map(({ id, from, post, reply }) => {
        const [own, answer] = [views.get(post.id), views.get(reply?.id ?? "")];
        return (
          <article class="card">
            {own && (
              <p class="quiet">
                To your post: <a href={postPath(own)}>{summaryOf(post) || "one without text"}</a>
              </p>
            )}
            <Person is={from} />
            {answer && <Content view={answer} filters="notifications" />}
            <div class="actions">
              <Action action={`${PATH}/${id}/approve`} look="primary">
                Approve
              </Action>
              <Action action={`${PATH}/${id}/decline`}>Decline</Action>
            </div>
          </article>
        );
      })}
      {page.items.length === 0 && <Empty>No reply waits for your approval.</Empty>}
      <More after={page.next} />
    </Page>
  );
}
