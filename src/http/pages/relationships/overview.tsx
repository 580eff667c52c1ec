import { REPAIR_DESCRIPTIONS } from "../../../features/healing/index.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { Empty, List, pageQuery, Row } from "../ui/lists.js";
import { Figures, Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { counted, Time } from "../ui/words.js";
import { VerbButton } from "./actions.js";
import { FollowersChart, ServersChart } from "./charts.js";
import { PLACES, RelationshipsPage } from "./layout.js";
import { severancePath } from "./severances.js";
import { WhyWaiting } from "./waiting.js";

const DAYS = 90;
const SHOWN = { servers: 5, requests: 3 };

export function overviewPages({ members }: Site): void {
  members.get(PLACES.Overview, overviewPage);
  members.get(PLACES.Repairs, repairsPage);
  members.post(PLACES.Repairs, async (visit) => {
    await visit.kith.healing.reconcile({ accountId: visit.me.accountId });
    return go(visit, PLACES.Repairs, "The check has begun. What it mends will be listed here.");
  });
}

async function overviewPage({ kith, me }: MemberVisit): Promise<Markup> {
  const stats = await kith.relationships.stats(me.accountId, { days: DAYS });
  const outgoing = await kith.healing.outgoing(me.accountId, { limit: SHOWN.requests });
  const severances = await kith.relationships.severances(me.accountId);
  const warnings = await kith.healing.warnings(me.accountId);
  const unseen = severances.items.filter((each) => !each.acknowledgedAt && !each.restoredAt);
  const sum = (of: "gained" | "lost"): number => stats.days.reduce((all, day) => all + day[of], 0);

  return (
    <RelationshipsPage tab="Overview">
      {unseen.map(({ id, targetName, followingCount, followersCount }) => (
        <p class="notice">
          <a href={severancePath(id)}>The block of {targetName}</a> ended{" "}
          {counted(followingCount + followersCount, "follow")}.
        </p>
      ))}
      {warnings > 0 && (
        <p class="notice">
          Other servers may disagree with this one about{" "}
          <a href={PLACES.Repairs}>{counted(warnings, "relationship")}</a>.
        </p>
      )}
      <Figures
        of={[
          ["Following", stats.following, PLACES.Following],
          ["Followers", stats.followers, PLACES.Followers],
          ["Mutuals", stats.mutuals, PLACES.Mutuals],
          ["Waiting for you", stats.incomingRequests, PLACES.Requests],
          ["Waiting for them", stats.outgoingRequests, PLACES["Sent requests"]],
        ]}
      />
      <div class="columns">
        <Section
          title="Followers over time"
          about={`${sum("gained")} gained and ${sum("lost")} lost in ${DAYS} days`}
        >
          <FollowersChart days={stats.days} />
        </Section>
        <Section title="By server" about="Where most of your people are">
          {stats.topDomains.length > 0 ? (
            <ServersChart topDomains={stats.topDomains.slice(0, SHOWN.servers)} />
          ) : (
            <Empty>
              <a href="/search">Follow someone</a>, and their server will show here.
            </Empty>
          )}
        </Section>
      </div>
      {outgoing.items.length > 0 && (
        <Section title="Your latest requests">
          <List of={{ items: outgoing.items }} empty="">
            {(request) => (
              <Row
                actions={
                  !request.account.local && <VerbButton verb="resend" id={request.account.id} />
                }
              >
                <Person is={request.account}>
                  <WhyWaiting request={request} />
                </Person>
              </Row>
            )}
          </List>
        </Section>
      )}
    </RelationshipsPage>
  );
}

async function repairsPage(visit: MemberVisit): Promise<Markup> {
  const repairs = await visit.kith.healing.repairs(visit.me.accountId, pageQuery(visit));
  return (
    <RelationshipsPage tab="Repairs">
      <Section
        title="Repairs"
        about="When another server disagrees about a follow, or someone moves, this server mends it and says so here."
      >
        <Action action={PLACES.Repairs}>Check my follows now</Action>
        <List of={repairs} empty="Nothing has needed mending.">
          {({ account, kind, createdAt }) => (
            <Row
              actions={
                <small>
                  <Time at={createdAt} />
                </small>
              }
            >
              <Person is={account}>
                <p>{REPAIR_DESCRIPTIONS[kind]}</p>
              </Person>
            </Row>
          )}
        </List>
      </Section>
    </RelationshipsPage>
  );
}
