import { z } from "zod";
import { DOMAIN_MODES, type DomainMode } from "../../../features/relationships/index.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, type Option, Radios, Submit, VERBATIM } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, orProblem, Section, type Tone } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { counted, Time } from "../ui/words.js";
import { PLACES, RelationshipsPage } from "./layout.js";
import { Severances } from "./severances.js";

const PATH = PLACES.Domains;
const FACES = 6;
const domainForm = z.object({ domain: text });
const blockForm = domainForm.extend({ mode: z.enum(DOMAIN_MODES) });

const MODES: Option[] = [
  ["pause", "Pause", "Hides the server and tells it nothing. Lifting it brings everything back."],
  ["sever", "Sever", "Ends every follow. You can restore your own later, but not theirs."],
  [
    "bar",
    "Bar from following",
    "Removes your followers there, and refuses new ones. You still see, follow and talk with the server.",
  ],
];

const STATES: Record<DomainMode, [label: string, tone: Tone]> = {
  pause: ["Paused", "waiting"],
  sever: ["Severed", "bad"],
  bar: ["Barred", "waiting"],
};

export function domainPages({ members }: Site): void {
  members.get(PATH, domainsPage);
  members.post(PATH, async (visit) => {
    const { domain: typed, mode } = await readParams(visit.c, blockForm);
    const { domain } = await visit.kith.relationships.blockDomain(visit.me.accountId, typed, {
      mode,
    });
    return go(visit, PATH, `${domain} is ${STATES[mode][0].toLowerCase()}.`);
  });
  members.post(`${PATH}/lift`, async (visit) => {
    const typed = (await readParams(visit.c, domainForm)).domain;
    const { domain } = await visit.kith.relationships.unblockDomain(visit.me.accountId, typed);
    return go(visit, PATH, `${domain} is no longer blocked.`);
  });
}

async function domainsPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const typed = c.req.query("domain");
  const blocks = await kith.relationships.domainBlocks(me.accountId, pageQuery(visit));
  const severances = await kith.relationships.severances(me.accountId, { limit: 5 });
  return (
    <RelationshipsPage tab="Domains">
      <Section title="Block a domain" about="You see what it would cut before anything changes.">
        <form class="inline" action={PATH}>
          <Field name="domain" label="Domain" value={typed} {...VERBATIM} />
          <button type="submit">Preview</button>
        </form>
        {typed && (await orProblem(preview(visit, typed)))}
      </Section>
      <Section title="Blocked domains">
        <List of={blocks} empty="You have blocked no domain.">
          {({ domain, mode, createdAt }) => (
            <Row
              actions={
                <>
                  <a class="button" href={withQuery(PATH, { domain })}>
                    Change…
                  </a>
                  <Action action={`${PATH}/lift`} hidden={{ domain }}>
                    Lift
                  </Action>
                </>
              }
            >
              <strong>{domain}</strong> <Badge tone={STATES[mode][1]}>{STATES[mode][0]}</Badge>
              <p class="quiet">
                Since <Time at={createdAt} />
              </p>
            </Row>
          )}
        </List>
      </Section>
      {severances.items.length > 0 && <Severances of={severances} latest />}
    </RelationshipsPage>
  );
}

async function preview(
  { kith: { relationships }, me }: MemberVisit,
  typed: string,
): Promise<Markup> {
  const { domain, followingCount, followersCount } = await relationships.previewDomainBlock(
    me.accountId,
    typed,
  );
  const query = { domain, limit: FACES };
  const following = await relationships.following(me.accountId, query);
  const followers = await relationships.followers(me.accountId, query);
  const people = new Map([...following.items, ...followers.items].map((each) => [each.id, each]));
  return (
    <Form action={PATH} hidden={{ domain }} class="stack">
      <p class="notice">
        On {domain} you follow {counted(followingCount, "account")} and have{" "}
        {counted(followersCount, "follower")}.
      </p>
      <div class="columns">
        {[...people.values()].slice(0, FACES).map((account) => (
          <Person is={account} />
        ))}
      </div>
      <Radios name="mode" label="How to block it" options={MODES} />
      <Submit>Block this domain</Submit>
    </Form>
  );
}
