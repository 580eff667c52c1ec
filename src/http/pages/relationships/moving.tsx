import { z } from "zod";
import type { Account } from "../../../features/accounts/index.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { CurrentPassword } from "../entry/fields.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { checkPassword } from "../settings/security.js";
import { Action, Field, Form, VERBATIM } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { counted } from "../ui/words.js";
import { PLACES, RelationshipsPage } from "./layout.js";

const PATH = PLACES.Moving;
const addressForm = z.object({ acct: text });

export function movingPages({ owners }: Site): void {
  const change = (
    path: string,
    said: string,
    run: (visit: MemberVisit) => Promise<unknown>,
  ): void =>
    owners.post(
      `${PATH}/${path}`,
      async (visit) => {
        await run(visit);
        return go(visit, PATH, said);
      },
      movingPage,
    );
  const address = async ({ c }: MemberVisit): Promise<string> =>
    (await readParams(c, addressForm)).acct;

  owners.get(PATH, movingPage);
  change("aliases", "That account may now move here.", async (visit) =>
    visit.kith.healing.addAlias(visit.me.accountId, await address(visit)),
  );
  change("aliases/remove", "The alias is removed.", async (visit) =>
    visit.kith.healing.removeAlias(visit.me.accountId, await address(visit)),
  );
  change("start", "You have moved, and your followers are being told.", async (visit) => {
    await checkPassword(visit);
    await visit.kith.healing.move(visit.me.accountId, await address(visit));
  });
  change("resend", "Your followers are being told again.", ({ kith, me }) =>
    kith.healing.sendMoveAgain(me.accountId),
  );
  change("cancel", "This account is in use again.", ({ kith, me }) =>
    kith.healing.cancelMove(me.accountId),
  );
}

async function movingPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const aliases = await kith.healing.aliases(me.accountId);
  const { movedTo } = await kith.healing.moveStatus(me.accountId);
  return (
    <RelationshipsPage tab="Moving">
      {movedTo ? await moved(visit, movedTo) : <MoveAway from={me.account} />}
      <Section
        title="Move here"
        about="Name your old account as an alias. Then start the move on its server, and import its files here."
      >
        <Form action={`${PATH}/aliases`} class="inline">
          <Field name="acct" label="Address of the old account" {...VERBATIM} />
          <button type="submit">Add alias</button>
        </Form>
        <List of={{ items: aliases }} empty="You have no aliases.">
          {({ uri, account }) => (
            <Row
              actions={
                <Action action={`${PATH}/aliases/remove`} hidden={{ acct: uri }}>
                  Remove
                </Action>
              }
            >
              {account ? <Person is={account} /> : uri}
            </Row>
          )}
        </List>
      </Section>
    </RelationshipsPage>
  );
}

function MoveAway({ from }: { from: Account }): Markup {
  return (
    <Section
      title="Move away"
      about={`Add @${from.handle} as an alias of your new account first. Your followers then follow that one, and this one can only read. Posts stay here.`}
    >
      <Form action={`${PATH}/start`} class="inline">
        <Field name="acct" label="Address of the new account" {...VERBATIM} />
        <CurrentPassword />
        <button type="submit" class="danger">
          Move my followers
        </button>
      </Form>
    </Section>
  );
}

async function moved(visit: MemberVisit, to: Account): Promise<Markup> {
  const { kith, me } = visit;
  const remaining = await kith.relationships.followers(me.accountId, pageQuery(visit));
  return (
    <>
      <Section title="You have moved">
        <Person is={to} />
        <div class="actions">
          <Action action={`${PATH}/resend`} look="primary">
            Send the move again
          </Action>
          <Action action={`${PATH}/cancel`}>Use this account again</Action>
        </div>
      </Section>
      <Section title="Who has not left yet" about={counted(me.account.followersCount, "follower")}>
        <List of={remaining} empty="Everyone has followed you there.">
          {(account) => <Person is={account} />}
        </List>
      </Section>
    </>
  );
}
