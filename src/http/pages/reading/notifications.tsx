import {
  appealOutcome,
  WARNING_TITLES,
  WARNINGS_PATH,
} from "../../../features/moderation/index.js";
import type { Notification, NotificationType } from "../../../features/notifications/index.js";
import type { PostView } from "../../../features/posts/index.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { VerbButton } from "../relationships/actions.js";
import { severancePath } from "../relationships/severances.js";
import { Action } from "../ui/forms.js";
import { Empty, More, pageQuery, Row } from "../ui/lists.js";
import { Page } from "../ui/page.js";
import { reportPath } from "../ui/paths.js";
import { NameLink, Person } from "../ui/people.js";
import { PostCard } from "../ui/post.js";
import { counted, Time } from "../ui/words.js";
import { notificationRequestPages, REQUESTS_PATH } from "./notification-requests.js";

const PATH = "/notifications";

const DEEDS: Record<NotificationType, string> = {
  mention: "mentioned you",
  status: "posted",
  follow: "followed you",
  follow_request: "asked to follow you",
  favourite: "favourited your post",
  reblog: "boosted your post",
  poll: "ran a poll that has ended",
  update: "edited a post",
  quote: "quoted your post",
  quoted_update: "edited a post that you quoted",
  "pleroma:emoji_reaction": "reacted to your post",
  severed_relationships: "",
  moderation_warning: "",
  "admin.sign_up": "signed up",
  "admin.report": "made a report",
  "kith:appeal_decided": "",
  "kith:schedule_failed": "A scheduled post did not go out.",
};

export function notificationPages(site: Site): void {
  const { members, owners } = site;
  notificationRequestPages(site);
  members.get(PATH, notificationsPage);
  owners.post(`${PATH}/clear`, async (visit) => {
    await visit.kith.notifications.clear(visit.me.accountId);
    return go(visit, PATH);
  });
}

async function notificationsPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const query = pageQuery(visit);
  const page = await kith.notifications.list(me.accountId, query);
  const posts = page.items.flatMap(({ post }) => post ?? []);
  const views = await kith.posts.views(me.accountId, posts);
  if (page.previous && !query.maxId && me.unread > 0) {
    await kith.timelines.markers.set(me.accountId, { notifications: page.previous });
    me.unread = 0;
  }
  const { requests } = await kith.notifications.requests.summary(me.accountId);
  const heading = (
    <div class="row">
      <h1 class="about">Notifications</h1>
      {page.items.length > 0 && <Action action={`${PATH}/clear`}>Clear all</Action>}
    </div>
  );
  return (
    <Page title="Notifications" heading={heading}>
      <p>
        <a href={REQUESTS_PATH}>
          {requests > 0 ? `Held back: ${counted(requests, "sender")}` : "Choose what to hold back"}
        </a>
      </p>
      {page.items.map((each) => (
        <Card of={each} view={views.find(({ post }) => post.id === each.post?.id)} />
      ))}
      {page.items.length === 0 && <Empty>Nothing has happened yet.</Empty>}
      <More after={page.next} />
    </Page>
  );
}

function Card({ of, view }: { of: Notification; view?: PostView }): Markup {
  const { id, type, from, severance, warning, report, notice, createdAt } = of;
  if (view) {
    const context = (
      <>
        <NameLink of={from} /> {DEEDS[type]}
      </>
    );
    return <PostCard view={view} context={context} id={`notification-${id}`} />;
  }
  if (notice) return <p class="card">{`${DEEDS[type]} ${notice}`}</p>;
  if (warning) {
    return (
      <p class="card">
        <a href={WARNINGS_PATH}>
          {type === "moderation_warning" ? WARNING_TITLES[warning.action] : appealOutcome(warning)}
        </a>
      </p>
    );
  }
  if (severance) {
    return (
      <p class="card">
        <a href={severancePath(severance.id)}>
          The block of {severance.targetName} cut {counted(severance.followingCount, "follow")} and{" "}
          {counted(severance.followersCount, "follower")}
        </a>
      </p>
    );
  }
  const answers = type === "follow_request" && (
    <>
      <VerbButton verb="accept" id={from.id} look="primary" />
      <VerbButton verb="reject" id={from.id} />
    </>
  );
  return (
    <div class="card">
      <Row
        actions={
          report ? (
            <a class="button" href={reportPath(report.id)}>
              Open report
            </a>
          ) : (
            answers
          )
        }
      >
        <Person is={from}>
          <p>
            {DEEDS[type]} <Time at={createdAt} />
          </p>
        </Person>
      </Row>
    </div>
  );
}
