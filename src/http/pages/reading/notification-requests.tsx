import { z } from "zod";
import type { NotificationRequest, SenderKind } from "../../../features/notifications/index.js";
import type { NotificationPolicy } from "../../../platform/database/schema/notifications.js";
import { pathId } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Form, type Option, Select } from "../ui/forms.js";
import { Empty, More, pageQuery, Row } from "../ui/lists.js";
import { Page, Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { PostCard, viewsOf } from "../ui/post.js";
import { counted } from "../ui/words.js";
import { notificationTabs, REQUESTS_PATH } from "./notification-tabs.js";

const SENDERS: Record<SenderKind, string> = {
  not_following: "People you do not follow",
  not_followers: "People who have not followed you for 3 days",
  new_accounts: "Strangers whose accounts are under 30 days old",
  private_mentions: "Strangers' direct posts that you did not ask for",
  limited_accounts: "Strangers whom the admins have limited",
  bots: "Bots that you do not follow",
};
const VERDICTS: Option[] = [
  ["accept", "Tell me"],
  ["filter", "Hold back"],
  ["drop", "Ignore"],
];
const OUTCOMES = {
  accept: "Let through. What they send from now on reaches you too.",
  dismiss: "Dismissed.",
};
const policyForm = z.object(
  Object.fromEntries(
    Object.keys(SENDERS).map((kind) => [kind, z.enum(["accept", "filter", "drop"]).optional()]),
  ),
);

export function notificationRequestPages({ members, owners }: Site): void {
  members.get(REQUESTS_PATH, requestsPage);
  owners.post(REQUESTS_PATH, async (visit) => {
    const changes: Partial<NotificationPolicy> = await readParams(visit.c, policyForm);
    await visit.kith.notifications.changePolicy(visit.me.accountId, changes);
    return go(visit, REQUESTS_PATH, "Saved. It holds for what comes from now on.");
  });
  for (const verb of ["accept", "dismiss"] as const) {
    owners.post(`${REQUESTS_PATH}/:id/${verb}`, async (visit) => {
      await visit.kith.notifications.requests[verb](visit.me.accountId, [pathId(visit.c)]);
      return go(visit, REQUESTS_PATH, OUTCOMES[verb]);
    });
  }
}

async function requestsPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const page = await kith.notifications.requests.list(me.accountId, pageQuery(visit));
  const posts = page.items.flatMap(({ lastPost }) => lastPost ?? []);
  const { items: views } = await viewsOf(visit, { items: posts });
  const policy = await kith.notifications.policy(me.accountId);
  return (
    <Page title="Held-back notifications">
      {await notificationTabs(visit)}
      {page.items.map((request) => (
        <>
          <Sender of={request} />
          {views
            .filter(({ post }) => post.id === request.lastPost?.id)
            .map((view) => (
              <div class="branch" data-depth="1">
                <PostCard view={view} filters="notifications" />
              </div>
            ))}
        </>
      ))}
      {page.items.length === 0 && <Empty>Nothing is held back.</Empty>}
      <More after={page.next} />
      <Section title="Whose notifications to hold back">
        <Form action={REQUESTS_PATH} class="stack">
          {Object.entries(SENDERS).map(([kind, label]) => (
            <Select
              name={kind}
              label={label}
              options={VERDICTS}
              value={policy[kind as SenderKind]}
            />
          ))}
          <button type="submit">Save</button>
        </Form>
      </Section>
    </Page>
  );
}

export function Sender({ of: { id, from, count } }: { of: NotificationRequest }): Markup {
  const path = `${REQUESTS_PATH}/${id}`;
  const answers = (
    <>
      <Action action={`${path}/accept`} look="primary">
        Let through
      </Action>
      <Action action={`${path}/dismiss`}>Dismiss</Action>
    </>
  );
  return (
    <div class="card">
      <Row actions={answers}>
        <Person is={from}>
          <p>
            <a href={path}>{counted(count, "notification")}</a>
          </p>
        </Person>
      </Row>
    </div>
  );
}
