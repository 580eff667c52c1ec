import { z } from "zod";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, VERBATIM } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Problem, Section } from "../ui/page.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Relays;
const STATES = { pending: "Waiting for its answer", accepted: "Subscribed", rejected: "Refused" };
const STYLES = { mastodon: "Mastodon's style", litepub: "LitePub's style" };
const relayForm = z.object({ url: text });

export function relayPages({ admins }: Site): void {
  admins.get(PATH, relaysPage);
  admins.post(
    PATH,
    async (visit) => {
      await visit.kith.relays.add(visit.me.accountId, (await readParams(visit.c, relayForm)).url);
      return go(visit, PATH, "The relay is being asked.");
    },
    relaysPage,
  );
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    await visit.kith.relays.remove(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "Unsubscribed.");
  });
}

async function relaysPage({ kith }: MemberVisit): Promise<Markup> {
  return (
    <AdminPage tab="Relays">
      <Section
        title="Relays"
        about="A relay fills the public timeline with other servers' posts, and is sent every public post from here."
      >
        <Form action={PATH} class="inline">
          <Field name="url" label="Its inbox, or for LitePub its actor" type="url" {...VERBATIM} />
          <button type="submit">Subscribe</button>
        </Form>
        <List of={{ items: await kith.relays.list() }} empty="There are none.">
          {({ id, url, style, state, error }) => (
            <Row actions={<Action action={`${PATH}/${id}/remove`}>Unsubscribe</Action>}>
              <strong>{url}</strong>
              <p class="quiet">
                {STATES[state]} · {STYLES[style]}
              </p>
              {error && <Problem>{error}</Problem>}
            </Row>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}
