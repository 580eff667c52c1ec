import {
  appealOutcome,
  WARNING_TITLES,
  WARNINGS_PATH,
} from "../../../features/moderation/index.js";
import type { Notification, NotificationType } from "../../../features/notifications/index.js";
import type { PostView } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import { go, goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { VerbButton } from "../relationships/actions.js";
import { severancePath } from "../relationships/severances.js";
import { isHidden } from "../ui/filtering.js";
import { Action } from "../ui/forms.js";
import { Empty, pageQuery, Row, Stream } from "../ui/lists.js";
import { Page } from "../ui/page.js";
import { reportPath } from "../ui/paths.js";
import { NameLink, nameOf, Person } from "../ui/people.js";
import { PostCard, viewsOf } from "../ui/post.js";
import { counted, Time } from "../ui/words.js";
import { type Group, GroupCard, isBrief } from "./notification-groups.js";
import { notificationRequestPages, Sender } from "./notification-requests.js";
import { MENTION_TYPES, notificationTabs, REQUESTS_PATH } from "./notification-tabs.js";
import { replyRequestPages } from "./reply-requests.js";
import { People } from "./responses.js";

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
  replyRequestPages(site);
  members.get([PATH, `${PATH}/:only{mentions}`], notificationsPage);
  members.get(`${PATH}/groups/:key`, sendersPage);
  members.get(`${REQUESTS_PATH}/:id`, heldPage);
  owners.get(`${PATH}/clear`, () => (
    <Page title="Clear all notifications?">
      <p>This cannot be undone. Follow requests, and what is held back, stay.</p>
      <Action action={`${PATH}/clear`} look="danger">
        Clear all
      </Action>
    </Page>
  ));
  owners.post(`${PATH}/groups/:key/dismiss`, async (visit) => {
    await visit.kith.notifications.groups.dismiss(
      visit.me.accountId,
      visit.c.req.param("key") ?? "",
    );
    return goBack(visit, "Dismissed.");
  });
  owners.post(`${PATH}/clear`, async (visit) => {
    await visit.kith.notifications.clear(visit.me.accountId);
    return go(visit, PATH, "Cleared.");
  });
}

async function notificationsPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const [query, onlyMentions] = [pageQuery(visit), c.req.param("only") === "mentions"];
  const types = onlyMentions ? MENTION_TYPES : undefined;
  const page = await kith.notifications.groups.list(me.accountId, { ...query, types });
  const cards = await cardsOf(visit, page.items);
  // Among the mentions, the others have not been seen.
  if (page.previous && !query.maxId && !onlyMentions && me.unread > 0) {
    await kith.timelines.markers.set(me.accountId, { notifications: page.previous });
    me.unread = 0;
  }
  const heading = (
    <div class="row">
      <h1 class="about">Notifications</h1>
      {page.items.length > 0 && !onlyMentions && <a href={`${PATH}/clear`}>Clear…</a>}
    </div>
  );
  return (
    <Page title="Notifications" heading={heading}>
      {await notificationTabs(visit)}
      <Stream of={page} news={onlyMentions ? "mentions" : "notifications"}>
        {cards}
        {cards.length === 0 && (
          <Empty>{onlyMentions ? "Nobody has mentioned you." : "Nothing has happened yet."}</Empty>
        )}
      </Stream>
    </Page>
  );
}

/** All that is held back from one sender. */
async function heldPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const request = await kith.notifications.requests.get(me.accountId, pathId(c));
  const query = { ...pageQuery(visit), fromId: request.from.id };
  const page = await kith.notifications.list(me.accountId, query);
  const held = page.items
    .filter(({ filtered }) => filtered)
    .map((latest) => ({ key: latest.id, count: 1, latest, sample: [latest.from] }));
  return (
    <Page title={`Held back from ${nameOf(request.from)}`}>
      <Sender of={request} />
      <Stream of={page}>{await cardsOf(visit, held)}</Stream>
    </Page>
  );
}

async function sendersPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const key = c.req.param("key") ?? "";
  const { latest } = await kith.notifications.groups.get(me.accountId, key);
  const page = await kith.notifications.groups.senders(me.accountId, key, pageQuery(visit, 40));
  return (
    <Page title={`Who ${DEEDS[latest.type]}`}>
      <People of={page} />
    </Page>
  );
}

/** Without those whose post the member may not see, or has filtered out. */
async function cardsOf(visit: MemberVisit, groups: Group[]): Promise<Markup[]> {
  const posts = new Set(groups.flatMap(({ latest }) => latest.post ?? []));
  const { items: views } = await viewsOf(visit, { items: [...posts] });
  const markers = await visit.kith.timelines.markers.all(visit.me.accountId);
  const read = BigInt(
    markers.find(({ timeline }) => timeline === "notifications")?.lastReadId ?? 0,
  );
  return groups.flatMap((group) => {
    const { latest } = group;
    const view = views.find(({ post }) => post.id === latest.post?.id);
    if (latest.post && (!view || isHidden(visit, view, "notifications"))) return [];
    const unread = !latest.filtered && BigInt(latest.id) > read;
    return (
      <div id={`group-${group.key}`} class={unread ? "newly" : undefined}>
        {unread && <span class="unseen">New</span>}
        {isBrief(group) ? (
          <GroupCard of={group} deed={DEEDS[latest.type]} view={view} />
        ) : (
          <Card of={latest} view={view} />
        )}
        {!latest.filtered && (
          <div class="dismiss">
            <Action
              action={`${PATH}/groups/${group.key}/dismiss`}
              changes={`group-${group.key}`}
              look="plain"
            >
              Dismiss
            </Action>
          </div>
        )}
      </div>
    );
  });
}

function Card({ of, view }: { of: Notification; view?: PostView }): Markup {
  const { id, type, from, severance, warning, report, notice, createdAt } = of;
  if (view) {
    const context = (
      <span>
        <NameLink of={from} /> {DEEDS[type]}
      </span>
    );
    return (
      <PostCard view={view} context={context} id={`notification-${id}`} filters="notifications" />
    );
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
