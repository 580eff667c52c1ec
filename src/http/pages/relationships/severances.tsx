import type { Id } from "../../../base/ids.js";
import type { Page } from "../../../base/page.js";
import type {
  RestoreOutcome,
  Severance,
  SeveranceType,
} from "../../../features/relationships/index.js";
import { pathId } from "../../requests/fields.js";
import { go, goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, Section, type Tone } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { counted, Time } from "../ui/words.js";
import { RelationshipsPage } from "./layout.js";

const PATH = "/relationships/severances";

const CAUSES: Record<SeveranceType, string> = {
  user_domain_block: "You blocked this domain",
  user_domain_bar: "You barred this domain from following",
  domain_block: "An admin blocked this domain",
};

const OUTCOMES: Record<RestoreOutcome, [label: string, tone?: Tone]> = {
  followed: ["Followed again", "good"],
  requested: ["Follow sent", "good"],
  moved: ["Follow sent to their new account", "good"],
  already_following: ["Already followed"],
  preapproved: ["Approved if they ask", "waiting"],
  already_follower: ["Follows you again", "good"],
  never_accepted: ["Can ask again"],
  blocked: ["Blocked", "bad"],
  gone: ["Account is gone", "bad"],
};

export function severancePath(id: Id): string {
  return `${PATH}/${id}`;
}

export function severancePages({ members }: Site): void {
  members.get(PATH, async (visit) => (
    <RelationshipsPage tab="Domains">
      <Severances
        of={await visit.kith.relationships.severances(visit.me.accountId, pageQuery(visit))}
      />
    </RelationshipsPage>
  ));
  members.get(`${PATH}/:id`, severancePage);
  members.post(`${PATH}/:id/restore`, async (visit) => {
    const { severance } = await visit.kith.healing.restore(visit.me.accountId, pathId(visit.c));
    return go(visit, severancePath(severance.id), "Restored. Each account's outcome is below.");
  });
  members.post(`${PATH}/:id/acknowledge`, async (visit) => {
    await visit.kith.relationships.acknowledgeSeverance(visit.me.accountId, pathId(visit.c));
    return goBack(visit);
  });
}

/** With `latest`, the older ones are on a page of their own. */
export function Severances({ of, latest }: { of: Page<Severance>; latest?: boolean }): Markup {
  return (
    <Section title="Severances" about="Once a block is lifted, what it cut can be restored.">
      <List of={latest ? { items: of.items } : of} empty="Nothing has been cut.">
        {(severance) => <Summary of={severance} />}
      </List>
      {latest && of.next && <a href={PATH}>All severances</a>}
    </Section>
  );
}

function Summary({ of }: { of: Severance }): Markup {
  const path = severancePath(of.id);
  const actions = (
    <>
      {of.restoredAt && <Badge tone="good">Restored</Badge>}
      {!of.acknowledgedAt && !of.restoredAt && (
        <Action action={`${path}/acknowledge`} look="plain">
          Mark as seen
        </Action>
      )}
      <Action action={`${path}/restore`}>{of.restoredAt ? "Restore again" : "Restore"}</Action>
    </>
  );
  return (
    <Row actions={actions}>
      <a href={path}>{of.targetName}</a>
      <p class="quiet">
        {CAUSES[of.type]} <Time at={of.createdAt} />. It cut {counted(of.followingCount, "follow")}{" "}
        and {counted(of.followersCount, "follower")}.
      </p>
    </Row>
  );
}

async function severancePage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const severance = await kith.relationships.severance(me.accountId, pathId(c));
  const severed = await kith.relationships.severed(
    me.accountId,
    severance.id,
    pageQuery(visit, 40),
  );
  return (
    <RelationshipsPage tab="Domains">
      <Section title="Severance">
        <Summary of={severance} />
      </Section>
      <Section title="What it cut">
        <List of={severed} empty="These accounts are no longer known here.">
          {({ account, direction, accepted, outcome }) => (
            <Row
              actions={outcome && <Badge tone={OUTCOMES[outcome][1]}>{OUTCOMES[outcome][0]}</Badge>}
            >
              <Person is={account}>
                <p class="quiet">
                  {direction === "following" ? "You" : "They"}{" "}
                  {accepted ? "followed" : "had asked to follow"}{" "}
                  {direction === "following" ? "them" : "you"}
                </p>
              </Person>
            </Row>
          )}
        </List>
      </Section>
    </RelationshipsPage>
  );
}
