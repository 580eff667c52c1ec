import { z } from "zod";
import { integer, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, Submit } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Secret, Section } from "../ui/page.js";
import { Time } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Invitations;
const invitationForm = z.object({ note: text.default(""), maxUses: integer, days: integer });

export function invitationPages({ staff }: Site): void {
  staff.get(PATH, invitationsPage);
  staff.post(
    PATH,
    async (visit) => {
      const form = await readParams(visit.c, invitationForm);
      const link = await visit.kith.auth.invitations.create({
        ...form,
        createdBy: visit.me.accountId,
      });
      return invitationsPage(visit, link);
    },
    invitationsPage,
  );
  staff.post(`${PATH}/:id/revoke`, async (visit) => {
    await visit.kith.auth.invitations.revoke(pathId(visit.c), onlyBy(visit));
    return go(visit, PATH, "That link no longer works.");
  });
}

/** A moderator sees and revokes only their own. */
function onlyBy({ me }: MemberVisit): string | undefined {
  return me.admin ? undefined : me.accountId;
}

async function invitationsPage(visit: MemberVisit, link?: string): Promise<Markup> {
  const page = await visit.kith.auth.invitations.list(pageQuery(visit), onlyBy(visit));
  return (
    <AdminPage tab="Invitations">
      <Section
        title="Invite someone"
        about="A link lets someone in without approval, unless registration is closed."
      >
        {link && <Secret label="Invitation link, shown only this once" value={link} />}
        <Form action={PATH} class="inline">
          <Field name="note" label="Whom it is for" />
          <Field name="maxUses" label="Uses" type="number" min={1} value="1" required />
          <Field name="days" label="Days" type="number" min={1} value="7" required />
          <Submit>Make a link</Submit>
        </Form>
      </Section>
      <Section title="Open invitations">
        <List of={page} empty="There are none.">
          {({ id, note, uses, maxUses, expiresAt }) => (
            <Row actions={<Action action={`${PATH}/${id}/revoke`}>Revoke</Action>}>
              <strong>{note || "Invitation"}</strong>
              <p class="quiet">
                Used {uses} of {maxUses} · expires <Time at={expiresAt} />
              </p>
            </Row>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}
