import type { Child } from "hono/jsx";
import type { Id } from "../../../base/ids.js";
import { mapPage, type Page } from "../../../base/page.js";
import { tryNormalizeDomain } from "../../../base/text/domain.js";
import type { Account } from "../../../features/accounts/index.js";
import type { EdgeFeatures } from "../../../features/features.js";
import type { ListQuery, Relationship } from "../../../features/relationships/index.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Choice, Field, Form } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { span, Time } from "../ui/words.js";
import { ACT, PrivateNote, VERBS, type Verb, VerbButton } from "./actions.js";
import { PLACES, type Place, RelationshipsPage } from "./layout.js";
import { WhyWaiting } from "./waiting.js";

type Listed = { account: Account; detail?: Child };

interface AccountList {
  read(kith: EdgeFeatures, accountId: Id, query: ListQuery): Promise<Page<Listed>>;
  empty: string;
  /** On each row. */
  verbs: Verb[];
  /** Besides those, for the rows that are ticked. */
  bulk?: Verb[];
}

const plain = (page: Page<Account>): Page<Listed> => mapPage(page, (account) => ({ account }));

const LISTS: Partial<Record<Place, AccountList>> = {
  Following: {
    read: async (kith, id, query) => plain(await kith.relationships.following(id, query)),
    empty: "You follow nobody yet.",
    verbs: ["unfollow"],
    bulk: ["mute", "block"],
  },
  Followers: {
    read: async (kith, id, query) => plain(await kith.relationships.followers(id, query)),
    empty: "Nobody follows you yet.",
    verbs: ["removeFollower"],
    bulk: ["follow", "block"],
  },
  Mutuals: {
    read: async (kith, id, query) => plain(await kith.relationships.mutuals(id, query)),
    empty: "Nobody whom you follow follows you back yet.",
    verbs: ["unfollow"],
    bulk: ["removeFollower"],
  },
  Requests: {
    read: async (kith, id, query) =>
      mapPage(await kith.relationships.incomingRequests(id, query), ({ account, createdAt }) => ({
        account,
        detail: <Since verb="Asked" at={createdAt} />,
      })),
    empty: "Nobody is waiting for your answer.",
    verbs: ["accept", "reject"],
    bulk: ["block"],
  },
  "Sent requests": {
    read: async (kith, id, query) =>
      mapPage(await kith.healing.outgoing(id, query), (request) => ({
        account: request.account,
        detail: <WhyWaiting request={request} />,
      })),
    empty: "None of your requests is waiting.",
    verbs: ["resend", "withdraw"],
  },
  Blocks: {
    read: async (kith, id, query) =>
      mapPage(await kith.relationships.blocks(id, query), ({ account, createdAt, reason }) => ({
        account,
        detail: <Since verb="Blocked" at={createdAt} reason={reason} />,
      })),
    empty: "You have blocked nobody.",
    verbs: ["unblock"],
  },
  Mutes: {
    read: async (kith, id, query) =>
      mapPage(
        await kith.relationships.mutes(id, query),
        ({ account, expiresAt, mentions, reason }) => ({
          account,
          detail: (
            <p class="quiet">
              {expiresAt ? `${span(expiresAt - kith.clock.now())} left` : "Until you unmute"}
              {!mentions && " · Posts that mention them still show"}
              {reason && ` · ${reason}`}
            </p>
          ),
        }),
      ),
    empty: "You have muted nobody.",
    verbs: ["unmute"],
  },
};

export function accountListPages({ members }: Site): void {
  for (const [tab, list] of Object.entries(LISTS) as [Place, AccountList][]) {
    members.get(PLACES[tab], (visit) => listPage(visit, tab, list));
  }
}

async function listPage(visit: MemberVisit, tab: Place, list: AccountList): Promise<Markup> {
  const { c, kith, me } = visit;
  const [search, typed] = [c.req.query("search")?.trim(), c.req.query("domain")?.trim()];
  const domain = typed && (tryNormalizeDomain(typed) ?? typed);
  const page = await list.read(kith, me.accountId, { ...pageQuery(visit, 40), search, domain });
  const ids = page.items.map(({ account }) => account.id);
  const standings =
    ids.length > 0
      ? await kith.relationships.getMany(me.accountId, ids, { withSuspended: true })
      : [];
  const filtered = Boolean(search || domain);

  return (
    <RelationshipsPage tab={tab}>
      <section class="card">
        <h2>{tab}</h2>
        {(filtered || ids.length > 0) && (
          <form class="inline" action={PLACES[tab]}>
            <Field name="search" label="Name or address" type="search" value={search} />
            <Field name="domain" label="Server" value={typed} autocapitalize="none" />
            <button type="submit">Filter</button>
          </form>
        )}
        {ids.length > 0 && <BulkActions verbs={[...list.verbs, ...(list.bulk ?? [])]} />}
        <List of={page} empty={filtered ? "Nobody here matches." : list.empty}>
          {(item) => (
            <AccountRow
              {...item}
              verbs={list.verbs}
              is={standings.find(({ id }) => id === item.account.id)}
            />
          )}
        </List>
      </section>
    </RelationshipsPage>
  );
}

function BulkActions({ verbs }: { verbs: Verb[] }): Markup {
  return (
    <Form action={ACT} id="bulk" class="actions bulk">
      <div data-selects="bulk" hidden>
        <Choice type="checkbox" name="all" label="Tick all" />
      </div>
      <span class="quiet">With those ticked:</span>
      {verbs.map((verb) => (
        <button type="submit" name="verb" value={verb} class="plain">
          {VERBS[verb][0]}
        </button>
      ))}
    </Form>
  );
}

function AccountRow(props: Listed & { verbs: Verb[]; is?: Relationship }): Markup {
  const { account, detail, verbs, is } = props;
  const { id, handle } = account;
  const offered = verbs.filter((verb) => verb !== "resend" || !account.local);
  const actions = (
    <>
      {is?.following && is.followedBy && <Badge tone="good">Mutual</Badge>}
      {account.movedToId && <Badge tone="waiting">Moved</Badge>}
      {offered.map((verb) => (
        <VerbButton verb={verb} id={id} look={verb === "accept" ? "primary" : undefined} />
      ))}
    </>
  );
  return (
    <div class="selectable">
      <input type="checkbox" form="bulk" name="id[]" value={id} aria-label={`Tick @${handle}`} />
      <Row actions={actions}>
        <Person is={account}>
          {detail}
          <PrivateNote id={id} note={is?.note ?? ""} />
        </Person>
      </Row>
    </div>
  );
}

function Since(props: { verb: string; at: number; reason?: string | null }): Markup {
  return (
    <p class="quiet">
      {props.verb} <Time at={props.at} />
      {props.reason && ` · ${props.reason}`}
    </p>
  );
}
