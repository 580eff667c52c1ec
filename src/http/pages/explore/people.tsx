import { z } from "zod";
import { isId } from "../../../base/ids.js";
import { type Account, isAvailable } from "../../../features/accounts/index.js";
import { pathId } from "../../requests/fields.js";
import { readStretch } from "../../requests/offsets.js";
import { readParams } from "../../requests/params.js";
import { goBack } from "../frame/navigation.js";
import { serverOf } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, type Visit, viewerOf } from "../frame/visit.js";
import { summarise } from "../reading/sharing.js";
import { CHANGED, rowId } from "../relationships/actions.js";
import { FollowButton } from "../relationships/standing.js";
import { Action, Select } from "../ui/forms.js";
import { List, More, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { EXPLORE, ExplorePage } from "./layout.js";

const PEOPLE = EXPLORE.People;
const SUGGESTED = "suggested";
const SUGGESTIONS_SHOWN = 10;
/** How far into the directory to look for people who are not followed yet. */
const DIRECTORY_READ = 80;

const directoryForm = z.object({
  order: z.enum(["active", "new"], "must be active or new").default("active"),
  from: z.enum(["all", "here"], "must be all or here").default("all"),
});

interface Offer {
  account: Account;
  /** Set for a suggestion. */
  why?: string;
}

export function peoplePages({ anyone, members }: Site): void {
  anyone.get(PEOPLE, peoplePage);
  members.post(`${PEOPLE}/:id/dismiss`, async (visit) => {
    await visit.kith.discovery.dismiss(visit.me.accountId, pathId(visit.c));
    return goBack(visit, "They will not be suggested again.");
  });
}

/** Rows with Follow buttons, to put in a card: the hosts, suggestions, then the directory. */
export async function peopleToFollow(visit: MemberVisit, limit = 12): Promise<Markup> {
  const { kith, me } = visit;
  const query = { order: "active", limit: DIRECTORY_READ, offset: 0 } as const;
  const listed = await kith.discovery.directory(me.accountId, query);
  const others = listed.map(({ id }) => id).filter((id) => id !== me.accountId);
  const standings = others.length > 0 ? await kith.relationships.getMany(me.accountId, others) : [];
  const strangers = listed.filter((account) =>
    standings.some((is) => is.id === account.id && !is.following && !is.requested),
  );
  const candidates = [
    ...(await hostsOf(visit)),
    ...(await suggested(visit, limit)),
    ...besides([], strangers),
  ];
  const offers = candidates
    .filter(
      ({ account }, at) => candidates.findIndex((each) => each.account.id === account.id) === at,
    )
    .slice(0, limit);
  return rows(visit, [...(await justChanged(visit, offers)), ...offers], {
    empty: "There is nobody to suggest yet.",
  });
}

/** Those whom a newcomer knows of already, and whom a new server has before anyone is listed. */
async function hostsOf(visit: MemberVisit): Promise<Offer[]> {
  const { accounts, about, moderation } = visit.kith;
  const { member } = await moderation.accounts.get(visit.me.accountId);
  const [inviter] = await accounts.getMany(member?.invitedBy ? [member.invitedBy] : []);
  const contact = await about.contact(serverOf(visit).values, (await accounts.usage()).contactId);
  const offers: Offer[] = inviter ? [{ account: inviter, why: "Invited you" }] : [];
  if (contact && contact.id !== inviter?.id)
    offers.push({ account: contact, why: "Runs this server" });
  return offers.filter(({ account }) => isAvailable(account) && account.id !== visit.me.accountId);
}

async function suggested({ kith, me }: Visit, limit: number): Promise<Offer[]> {
  const found = me ? await kith.discovery.suggestions(me.accountId, { limit, offset: 0 }) : [];
  return found.map(({ account, sources }) => ({
    account,
    why: sources.includes("friends_of_friends")
      ? "Followed by people you follow"
      : "Followed by people on this server",
  }));
}

/** One who was just followed is no longer offered, but should not vanish under the finger. */
async function justChanged({ c, kith, me }: Visit, shown: Offer[]): Promise<Offer[]> {
  const id = c.req.query(CHANGED);
  if (!me || !isId(id) || c.req.query("offset")) return [];
  return besides(shown, (await kith.accounts.getMany([id])).filter(isAvailable));
}

function besides(offers: Offer[], accounts: Account[]): Offer[] {
  const taken = new Set(offers.map(({ account }) => account.id));
  return accounts.filter(({ id }) => !taken.has(id)).map((account) => ({ account }));
}

async function rows(
  { kith, me }: Visit,
  offers: Offer[],
  { empty, dismissible }: { empty: string; dismissible?: boolean },
): Promise<Markup> {
  const others = offers.map(({ account }) => account.id).filter((id) => id !== me?.accountId);
  const standings =
    me && !me.moved && others.length > 0
      ? await kith.relationships.getMany(me.accountId, others)
      : [];
  return (
    <List of={{ items: offers }} empty={empty}>
      {({ account, why }) => {
        const is = standings.find(({ id }) => id === account.id);
        const actions = is && (
          <>
            <FollowButton with={account} is={is} inRow />
            {dismissible && why && (
              <Action action={`${PEOPLE}/${account.id}/dismiss`} changes={SUGGESTED} look="plain">
                Dismiss
              </Action>
            )}
          </>
        );
        return (
          <div id={rowId(account.id)} class="offer">
            <Row actions={actions}>
              <Person is={account}>
                {account.note && <p dir="auto">{summarise(account.note)}</p>}
                {why && <p class="quiet">{why}</p>}
              </Person>
            </Row>
          </div>
        );
      }}
    </List>
  );
}

async function peoplePage(visit: Visit): Promise<Markup> {
  const { c, kith, me } = visit;
  const stretch = await readStretch(c, { defaultLimit: 20 });
  const { order, from } = await readParams(c, directoryForm);
  const suggestions = stretch.offset === 0 ? await suggested(visit, SUGGESTIONS_SHOWN) : [];
  // As everywhere, visitors are shown only this server's own accounts.
  const local = !me || from === "here";
  const listed = await kith.discovery.directory(viewerOf(visit), { ...stretch, order, local });
  const others = besides(suggestions, listed);
  const offers = [...(await justChanged(visit, [...suggestions, ...others])), ...suggestions];
  const empty =
    listed.length + stretch.offset > 0 ? "There is nobody else." : "Nobody is listed yet.";
  return (
    <ExplorePage tab="People">
      {offers.length > 0 && (
        <Section title="Suggested for you">
          <div id={SUGGESTED}>{await rows(visit, offers, { empty, dismissible: true })}</div>
        </Section>
      )}
      <Section
        title="Directory"
        about={
          <>
            People who have asked to be found.{" "}
            {me && !me.account.discoverable && <a href="/settings#privacy">List yourself</a>}
          </>
        }
      >
        <form class="inline compact" action={PEOPLE}>
          <Select
            name="order"
            label="Order"
            value={order}
            options={[
              ["active", "Last active"],
              ["new", "Newest"],
            ]}
          />
          {me && (
            <Select
              name="from"
              label="From"
              value={from}
              options={[
                ["all", "Any server"],
                ["here", "This server"],
              ]}
            />
          )}
          <button type="submit">Show</button>
        </form>
        {await rows(visit, others, { empty })}
        {listed.length === stretch.limit && (
          <More after={String(stretch.offset + stretch.limit)} cursor="offset" />
        )}
      </Section>
    </ExplorePage>
  );
}
